(** [success_bound] is a lower bound on AE-Search's chance. The worst function has as few useful
    subsets as it may, so those of any other function are thinned to that share. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Subsets Library.Sampling Library.Flips Library.Bounds.
From Unateness Require Import Generated.Counts Generated.AESearch Definitions.Persistence.
From Unateness Require Import Definitions.Searches Preliminaries.Layer Preliminaries.Runs.
From Unateness Require Import Library.Numbers Preliminaries.Candidates.
From Unateness Require Import Preliminaries.Threshold.Moments Preliminaries.Threshold.Bound.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma inclusion_bounds k r : 0 <= inclusion k r <= 1.
Proof.
rewrite /inclusion; case: (posnP (k.-1 ^_ r)) => [->|/INR_pos ?].
  by rewrite INR_0 /Rdiv Rinv_0; lra.
split; [exact: div_ge0 (pos_INR _) _|apply: div_le => //].
by rewrite Rmult_1_l -!bin_ffact; apply/INR_leq/leq_mul/leqnn/leq_bin2l/leq_div.
Qed.

Lemma sets_times_inclusion k r : INR 'C(k.-1, r) * inclusion k r = INR 'C((half k).-1, r).
Proof.
case: (leqP r k.-1) => [|many]; last first.
  by rewrite !bin_small ?INR_0 ?Rmult_0_l //; apply: leq_ltn_trans many; apply: leq_div.
rewrite -bin_gt0 /inclusion -!bin_ffact !INR_mul => /INR_pos ?.
by have /INR_pos ? := fact_gt0 r; field; lra.
Qed.

Section Count.
Variables (n : nat) (f : oracle) (x : point) (given : seq nat) (i : nat) (delta : R).
Hypotheses (once : uniq given) (there : i \in given) (edge : findable n f given x i).
Hypotheses (tolerant : tolerance n <= delta) (proper : 0 <= delta < 1).
Notation k := (size given).
Notation w := (weight k).
Notation others := (rem i given).

Let nonempty : (0 < k)%N := given_gt0 there.
Let weighs : 1 / 2 <= w <= 1 := weight_bounds nonempty.

Let useful (T : seq nat) := changing f x T && (i \in T).
Let fatal (T : seq nat) := (i \notin T) && changing f x T.

(** The weight of a subset after thinning, over w. *)
Let thinned (T : seq nat) := (1 - delta) / share (layer given) useful * ind (useful T).

Let common : w * (1 - delta) <= share (layer given) useful.
Proof. by apply: Rle_trans (often_useful once there edge); nra. Qed.

Let some_useful : 0 < share (layer given) useful. Proof. nra. Qed.

Lemma thinned_bounds T : 0 <= thinned T /\ w * thinned T <= ind (useful T).
Proof.
have : 0 <= (1 - delta) / share (layer given) useful by apply: div_ge0; lra.
have : w * (1 - delta) / share (layer given) useful <= 1 by apply: div_le; lra.
by rewrite /thinned; case: (useful T) => /=; lra.
Qed.

Lemma average_thinned : average (layer given) thinned = 1 - delta.
Proof. by rewrite average_scale div_mulK. Qed.

(** The weight of the useful subsets that hold [A]. *)
Let mass (A : seq nat) := average (layer given) (fun T => thinned T * ind (holds A T)).

Lemma mass_ge0 A : 0 <= mass A.
Proof.
by apply: average_ge0 => T; apply: Rmult_le_pos (thinned_bounds T).1 (ind_bounds _).1.
Qed.

Lemma mass_bounds A : subseq A others ->
  inclusion k (size A) - delta <= mass A <= inclusion k (size A).
Proof.
move/(layer_holds once there) => most.
have range (T : seq nat) : 0 <= w * thinned T <= ind (i \in T).
  have [? ?] := thinned_bounds T; split; first nra.
  by apply: Rle_trans (@ind_le (useful T) _ _) => // /andP [].
split; apply: (Rmult_le_reg_l w); try lra; rewrite -[w * mass A]average_scale; last first.
  rewrite -most; apply: average_mono => T; have := range T.
  by rewrite ind_and; case: (holds A T) => /=; lra.
have -> : w * (inclusion k (size A) - delta) = w * inclusion k (size A) + -1 * w + w * (1 - delta).
  by ring.
rewrite -most -average_thinned -{1}(layer_member once there) -!average_scale -!average_add.
by apply: average_mono => T; have := range T; rewrite ind_and; case: (holds A T) => /=; lra.
Qed.

Let moment r h (C : seq nat) := sum (choose C r) (fun A => mass A ^ h).

Lemma moment_0 r C : moment r 0 C = INR 'C(size C, r).
Proof. by rewrite /moment /= sum_const size_choose Rmult_1_r. Qed.

Lemma momentS r h C :
  moment r h.+1 C = average (layer given) (fun T => thinned T * moment r h [seq j <- C | j \in T]).
Proof.
under average_ext => T do rewrite /moment -sum_choose_within -sum_scale.
rewrite average_sum; apply: sum_ext => A; rewrite [_ ^ _]/= Rmult_comm -average_scale.
by apply: average_ext => T; ring.
Qed.

Lemma sum_mass r : sum (choose others r) mass = INR 'C(k.-1, r) * ((1 - delta) * inclusion k r).
Proof.
have -> : sum (choose others r) mass = moment r 1 others by apply: sum_ext => A /=; ring.
transitivity (INR 'C((half k).-1, r) * (1 - delta)); last by rewrite -sets_times_inclusion; ring.
rewrite momentS -average_thinned -average_scale; apply: average_ext_in => T.
case/(subsetsP _ _ once) => /increasing_uniq distinct sub sized; rewrite moment_0 /thinned.
case: (boolP (useful T)) => [/andP [_ has_i]|_]; last by rewrite /=; ring.
rewrite Rmult_comm -sized -(size_rem has_i); congr (INR 'C(_, r) * _).
apply/perm_size/uniq_perm; rewrite ?filter_uniq ?rem_uniq // => j.
by rewrite !rem_filter // !mem_filter; case: (boolP (j \in T)) => [/sub ->|]; rewrite ?andbF.
Qed.

Let size_sets r : size (choose others r) = 'C(k.-1, r).
Proof. by rewrite size_choose size_rem. Qed.

Lemma moment_ge r h : least_term k delta r h <= moment r h others.
Proof.
rewrite /least_term -size_sets; apply: powers_ge mass_ge0 _; last by rewrite size_sets sum_mass.
by have := inclusion_bounds k r; nra.
Qed.

Lemma moment_le r h : moment r h others <= greatest_term k delta r h.
Proof.
have range := inclusion_bounds k r; rewrite /greatest_term -size_sets; apply: powers_le.
- by rewrite /Rmax; case: Rle_dec; lra.
- move=> A; rewrite mem_choose => /andP [/mass_bounds + /eqP <-].
  by have := mass_ge0 A; set most := inclusion _ _; rewrite /Rmax; case: Rle_dec => ?; lra.
- by rewrite size_sets sum_mass; rewrite /Rmax; case: Rle_dec => ?; ring.
Qed.

(** The weight of the ways in which [h] useful subsets leave nothing of [C]. *)
Fixpoint cleared (h : nat) (C : seq nat) : R :=
  if h is less.+1 then
    average (layer given) (fun T => thinned T * cleared less [seq j <- C | j \in T])
  else ind (size C == 0%N).

Lemma cleared_ge depth h C :
  sum (iota 0 depth) (fun e => moment e.*2 h C - moment e.*2.+1 h C) <= cleared h C.
Proof.
elim: h C => [|h IH] C.
  by under sum_ext => e do rewrite !moment_0; apply: bonferroni.
apply: Rle_trans (average_mono _ (fun T => Rmult_le_compat_l _ _ _ (thinned_bounds T).1 (IH _))).
under average_ext => T do rewrite -sum_scale.
rewrite average_sum; apply: sum_mono => e; rewrite !momentS; apply: Req_le.
have minus a b : a - b = a + -1 * b by ring.
by rewrite minus -average_scale -average_add; apply: average_ext => T; ring.
Qed.

Lemma best_cut_off_le depth h : best_cut_off k delta depth h <= cleared h others.
Proof.
have some : 0 <= cleared h others := cleared_ge 0 h others.
elim: depth => // j IH; apply: Rmax_lub => //; apply: Rmax_lub => //.
apply: Rle_trans (cleared_ge j.+1 _ _); rewrite /cut_off.
elim: (iota _ _) => /= [|e rest]; first lra.
by have := moment_ge e.*2 h; have := moment_le e.*2.+1 h; lra.
Qed.

(** No draw is fatal, and no member of [C] is in all those that change f. *)
Let clears (C : seq nat) (sets : seq (seq nat)) := ~~ has fatal sets &&
  ~~ has (fun j => all (fun T : seq nat => changing f x T ==> (j \in T)) sets) C.
Let clearing L C := chance f (samples given L) (clears C).

Lemma first_draw L C (T : seq nat) :
  (1 + -1 * ind (fatal T) + - w * thinned T) * clearing L C
    + w * (thinned T * clearing L [seq j <- C | j \in T])
  <= chance f (samples given L) (fun rest => clears C (T :: rest)).
Proof.
have [_] := thinned_bounds T; set next := chance _ _ (fun rest => _).
have smaller : clearing L C <= clearing L [seq j <- C | j \in T].
  apply: chance_le => sets /andP [safe /hasPn none]; rewrite /clears safe.
  by apply/hasPn => j; rewrite mem_filter => /andP [_ /none].
have [next0 _] : 0 <= next <= 1 := chance_bounds _ _ _.
rewrite /thinned; move: (_ / _) => a; rewrite /useful {1}/fatal.
case change: (changing f x T); last first.
  suff -> : next = clearing L C by rewrite andbF /=; lra.
  by apply: chance_ext => rest; rewrite /clears /= {1}/fatal change andbF.
case has_i: (i \in T); last by rewrite /=; lra.
suff -> : next = clearing L [seq j <- C | j \in T].
  by move: smaller; set after := clearing L (filter _ _); rewrite /=; nra.
apply: chance_ext => rest; rewrite /clears /= {1}/fatal change has_i /= !has_count count_filter.
by congr (_ && ~~ (0 < _)%N); apply: eq_count => j; rewrite /= andbC.
Qed.

Let idle_ge0 : 0 <= idle k delta. Proof. by rewrite /idle; nra. Qed.

Lemma clearing_ge L C : binomial_sum L (idle k delta) w (cleared^~ C) <= clearing L C.
Proof.
elim: L C => [|L IH] C.
  by rewrite /binomial_sum /clearing /clears /= has_predT -eqn0Ngt bin0 INR_1 /ind; lra.
rewrite binomial_sumS /clearing chance_mean mean_samples //.
under [X in _ <= X]average_ext => T do rewrite -chance_mean.
apply: Rle_trans (average_mono _ (first_draw L C)); rewrite average_add; apply: Rplus_le_compat.
  apply: Rle_trans (Rmult_le_compat_l _ _ _ idle_ge0 (IH C)) _.
  under average_ext => T do rewrite Rmult_comm.
  rewrite average_scale Rmult_comm; apply: Rmult_le_compat_l (chance_bounds _ _ _).1 _.
  rewrite average_add average_affine ?(layer_gt0 there) // average_scale average_thinned.
  have : share (layer given) fatal <= (1 - w) * tolerance n := rarely_fatal there edge.
  by rewrite /share /idle; nra.
rewrite average_scale; apply: Rmult_le_compat_l; first lra.
apply: Rle_trans (average_mono _ (fun T => Rmult_le_compat_l _ _ _ (thinned_bounds T).1 (IH _))).
under average_ext => T do rewrite -sum_scale.
rewrite average_sum; apply: sum_mono => h; rewrite [cleared _ _]/= -average_scale.
by apply: average_mono => T; set rest := cleared _ _; lra.
Qed.

Lemma success_by_count C depth : (1 < n)%N -> size x = n -> are_variables n given -> (1 < k)%N ->
  success_bound k delta (draws n) depth
    <= chance f (ae_search n x given (paper C)) (fun r => r == Some i).
Proof.
move=> n2 inside valid k2; apply: Rle_trans (alone_is_returned C n2 inside valid there edge).
apply: Rle_trans (binomial_sum_le _ idle_ge0 _ (best_cut_off_le depth)) _; first lra.
apply: Rle_trans (clearing_ge _ _) _; apply: (@Rle_trans _ (chance f
  (candidates n x (f x) given (paper C)) (fun kept => (i \in kept) && ~~ has (mem kept) others))).
  rewrite chance_candidates //; apply: chance_le => sets /andP [/hasPn safe /hasPn gone].
  have some : has (changing f x) sets.
    have /gone /allPn [T ?] : nth 0%N others 0 \in others.
      by rewrite mem_nth // size_rem ?ltn_predRL.
    by rewrite negb_imply => /andP [? _]; apply/hasP; exists T.
  rewrite mem_intersection size_filter -has_count some all_filter; apply/andP; split.
    by apply/allP => T /safe; rewrite /fatal /= negb_and negbK implybE orbC.
  by apply/hasPn => j /gone; apply: contra; rewrite /= mem_intersection all_filter => /andP [].
apply: chance_le_always (candidates_costs f C n2 inside valid nonempty _ 0%N) _.
move=> kept _ [[_ sub] _] /andP [->]; apply: contra => /hasP [j stays other].
by apply/hasP; exists j; rewrite // rem_filter // mem_filter /= other sub.
Qed.
End Count.
