(** Lemma 2.3 from n = 56: below 256, one of the two bounds is 2/3 for each size of the set. *)
From Coq Require Import Lra Lia NArith.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds Library.Flips.
From Unateness Require Import Generated.Counts Generated.AESearch Definitions.Persistence.
From Unateness Require Import Definitions.Searches Preliminaries.EdgeFacts Preliminaries.Layer.
From Unateness Require Import Preliminaries.Candidates Preliminaries.Estimates.
From Unateness Require Import Preliminaries.Threshold.Count Preliminaries.Threshold.Intervals.
From Unateness Require Import Preliminaries.Threshold.Evaluation.
Set Implicit Arguments. Unset Strict Implicit.

(** ⌊83 log m⌋. The 83 suits m = 56, where there is least room. *)
Definition scaled_log (m : nat) : N := N.log2 (N.pow (N.of_nat m) (N.of_nat 83)).

Definition tolerance_from (m : nat) : interval :=
  let p := scaled_log m in ratio 6889 (N.mul p p).

(** [if], unlike [||], does not compute what it does not need. *)
Definition at_some_depth (test : nat -> bool) : bool :=
  if test 1 then true else if test 2 then true else test 3.

Lemma at_some_depthP test : at_some_depth test -> exists depth, test depth.
Proof. by rewrite /at_some_depth; do 2?case: ifP => [? _|_]; move=> *; eexists; eassumption. Qed.

(** From n = [first] to n = [last] there are [L] draws, and every size of set is settled. *)
Definition settled (row : nat * nat * nat) : bool :=
  let: (first, last, L) := row in
  let fourth m := N.pow (N.of_nat m) (N.of_nat 4) in
  let by_union := union_suffices L (tolerance_from first) in
  let binomials := tabulated (fun h => binomial_over L h L) L in
  let by_count k :=
    (1 < k) && at_some_depth (count_suffices L (tolerance_from (maxn first k.-1)) binomials k) in
  [&& 4 <= first, N.ltb (N.pow 2 (N.of_nat L.-1)) (fourth first),
      N.leb (fourth last) (N.pow 2 (N.of_nat L))
    & all (fun k => if by_union k then true else by_count k) (iota 1 last.+1)].

Definition rows := [:: (56, 64, 24); (65, 76, 25); (77, 90, 26); (91, 107, 27); (108, 128, 28);
  (129, 152, 29); (153, 181, 30); (182, 215, 31); (216, 255, 32)].

Lemma rows_cover : all (fun n => has (fun row => row.1.1 <= n <= row.1.2) rows) (iota 56 200).
Proof. by vm_compute. Qed.

Lemma rows_settled : all settled rows.
Proof. by vm_compute. Qed.

Local Open Scope R_scope.

Lemma tolerance_fromP m n : (4 <= m <= n)%nat ->
  exists delta, [/\ encloses (tolerance_from m) delta, tolerance n <= delta & 0 <= delta <= 1 / 2].
Proof.
case/andP=> m4 /INR_leq mn; have m0 : 0 < INR m by apply/INR_pos/(leq_trans _ m4).
have := @log2_ge 2 m m4; rewrite INR_2 => l2.
have [low high] : real (scaled_log m) <= 83 * log2 (INR m) <= real (scaled_log m) + 1.
  have [|/real_le + /N.lt_le_incl /real_le] := N.log2_spec (N.pow (N.of_nat m) (N.of_nat 83)).
    by apply/N.neq_0_lt_0/N.pow_nonzero; case: (m) m4.
  rewrite -/(scaled_log m) -[scaled_log m]N2Nat.id -Nat2N.inj_succ !real_pow !real_nat -[real 2]/2.
  move=> /(log2_le (pow2_gt0 _)) + /(log2_le (pow_lt _ _ m0)).
  by rewrite !log2_pow2 log2_pow // (S_INR (N.to_nat _)) [INR 83]INR_IZR_INZ /=; lra.
set p := real _ in low high; exists (1 / (p / 83) ^ 2); split.
- by apply: encloses_eq (encloses_ratio _ _) _; rewrite real_mul -/p -[real _]/6889; field; lra.
- by apply: tolerance_le; have := log2_le m0 mn; lra.
- by split; [apply: div_ge0|apply: div_le]; clear -l2 high; nra.
Qed.

Lemma draws_between n L : 2 ^ L.-1 < INR n ^ 4 <= 2 ^ L -> draws n = L.
Proof.
case=> low high; have n0 : 0 < INR n.
  by case: (pos_INR n) low => // <-; have := pow2_gt0 L.-1; lra.
have logs : log2 (INR n ^ 4) = 4 * log2 (INR n) by rewrite log2_pow // [INR 4]INR_IZR_INZ.
apply/eqP; rewrite eqn_leq ceil_leq /=; last first.
  by rewrite -logs -(log2_pow2 L); apply: log2_le high; apply: pow_lt.
rewrite leqNgt; apply/negP => few; apply: Rlt_not_le low _; apply: le_pow2.
by rewrite logs; apply: Rle_trans (ceil_ge _) _; apply: INR_leq; case: (L) few.
Qed.

Lemma success_from_56 n f x given i C : (56 <= n)%nat -> size x = n -> are_variables n given ->
  i \in given -> findable n f given x i ->
  2 / 3 <= chance f (ae_search n x given (paper C)) (fun r => r == Some i).
Proof.
case: (leqP 256 n) => [large _|small n56 inside valid there edge]; first exact: success_large.
have n2 : (1 < n)%nat by apply: leq_trans n56.
have /(allP rows_cover) /hasP : n \in iota 56 200 by rewrite mem_iota n56.
case=> -[[first last] L] /(allP rows_settled) + /andP [].
rewrite /settled; cbn [fst snd]; cbv zeta; case/and4P=> four /N.ltb_lt low /N.leb_le /real_le high.
move=> /allP sizes after before; have k0 := given_gt0 there; have kn := are_variables_size valid.
have drawsE : draws n = L.
  have {}low : real (N.pow 2 (N.of_nat L.-1)) < real (N.pow (N.of_nat first) (N.of_nat 4)).
    exact/IZR_lt/N2Z.inj_lt.
  rewrite !real_pow !real_nat in low high; apply: draws_between.
  by split; [apply: Rlt_le_trans low _|apply: Rle_trans high]; apply: pow_incr;
    (split; [apply: pos_INR|apply: INR_leq]).
have /sizes /(@orP _ _) [] : size given \in iota 1 last.+1.
    by rewrite mem_iota k0 add1n ltnS (leq_trans kn).
  have [|delta [in_D tolerant range]] := @tolerance_fromP first n; first by rewrite four.
  have proper : 0 <= delta < 1 by lra.
  move/(union_sufficesP in_D proper k0) => enough; have [positive _] := tolerance_bounds n2.
  apply: Rle_trans (success_by_union C n2 inside valid there edge _); last lra.
  apply: Rle_trans enough _; rewrite drawsE; have k1 := INR_ge1 k0.
  do 2?apply: Rplus_le_compat; try apply: Ropp_le_contravar; last apply: Rmult_le_compat_l;
    try apply: pow_incr; set k := INR _ in k1 *; lra.
case/andP=> k2 /at_some_depthP [depth].
have [|delta [in_D tolerant range]] := @tolerance_fromP (maxn first (size given).-1) n.
  by rewrite leq_max four geq_max after -subn1 leq_subLR.
have proper : 0 <= delta < 1 by lra.
move/(count_sufficesP in_D proper k0) /Rle_trans; apply; rewrite -drawsE.
exact: success_by_count (are_variables_uniq valid) there edge tolerant proper _ _ _ _ _ _.
Qed.
