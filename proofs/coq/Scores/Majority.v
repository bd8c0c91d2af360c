(** The majority of a block of odd size, and the first family: anti-majority. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Definitions.Edges.
From Unateness.Library Require Import Sums Averages Cube Flips Numbers Bounds.
From Unateness Require Import Definitions.ScoreFamilies.
From Unateness.Scores Require Import Points Harris OddFlips.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Implicit Types (x : point) (s t : seq nat).

(** * The total influence of a function that falls along each variable *)

Definition sign (b : bool) : R := if b then -1 else 1.

Lemma average_signs_sqr n s : uniq s -> {subset s <= variables n} ->
  average (cube n) (fun x => sum s (fun i => sign (high x i)) ^ 2) = INR (size s).
Proof.
move=> + /allP; elim: s => [_ _|i s IH /andP [new /IH {}IH] /andP [vi /IH rest]].
  by rewrite /= cube_const INR_0; ring.
rewrite [size _]/= S_INR -rest; set A := average _ _; set B := average _ _.
suff: A + A = 2 + 2 * B by lra.
rewrite -average_affine ?size_cube ?expn_gt0 // {1}/A -(average_across n i) -average_add.
apply: average_ext_in => x /mem_cube sized /=; rewrite high_across ?sized -?mem_variables //.
rewrite (@sum_ext_in _ s _ (fun j => sign (high x j))); first by case: (high x i) => /=; lra.
by move=> j js; rewrite high_across_other //; apply: contraNneq new => <-.
Qed.

Lemma falling_influence n g i : i \in variables n -> tends n i true g ->
  influence n g i = average (cube n) (fun x => - sign (g x) * sign (high x i)).
Proof.
rewrite mem_variables => inside falls; set A := average _ _.
suff: 2 * influence n g i = A + A by lra.
rewrite {1}/A -(average_across n i) -average_add -average_scale.
apply: average_ext_in => x /mem_cube sized.
have := falls (across i x); have := falls x sized.
rewrite size_across acrossK high_across ?sized //.
rewrite /bichromatic /across; case: (high x i) => [/(_ erefl)/implyP + _|_ /(_ erefl erefl)/implyP].
- by case: (g x) (g (flip _ _)) => -[] //= _; lra.
- by case: (g x) (g (flip _ _)) => -[] //= _; lra.
Qed.

Lemma falling_influences n g s : uniq s -> {subset s <= variables n} -> (0 < size s)%N ->
  (forall i, i \in s -> tends n i true g) -> sum s (influence n g) <= sqrt (INR (size s)).
Proof.
move=> once inside /INR_pos some falls; have := sqrt_lt_R0 _ some; set r := sqrt _ => r0.
rewrite (sum_ext_in (fun i si => falling_influence (inside i si) (falls i si))) -average_sum.
apply: (Rmult_le_reg_l (2 * r)); first lra.
have -> : 2 * r * r = r * r + 1 * INR (size s) by rewrite -(sqrt_sqrt (INR (size s))) -/r; lra.
rewrite -(average_signs_sqr once inside) -average_affine ?size_cube ?expn_gt0 // -average_scale.
apply: average_mono => x; rewrite sum_scale; set Z := sum _ _.
by have := pow2_ge_0 (Z - r); have := pow2_ge_0 (Z + r); case: (g x) => /=; lra.
Qed.

(** * One block *)

Section Block.
Variables (n : nat) (s : seq nat).
Hypotheses (once : uniq s) (inside : {subset s <= variables n}) (odd_size : odd (size s)).

Lemma ones_at_ends x i : size x = n -> i \in s ->
  (ones s x = bit x i + ones (rem i s) x /\ ones s (across i x) = ~~ bit x i + ones (rem i s) x)%N.
Proof.
move=> sized si; rewrite /ones !(permP (perm_to_rem si)) /= -!/(ones _ _); split=> //.
rewrite bit_flipped ?sized ?inside // mem_head addbT ones_across_other ?mem_rem_uniqF //.
by move=> j /mem_rem; rewrite sized; apply: inside.
Qed.

Lemma minority_edge x i : size x = n -> i \in s ->
  bichromatic (minority s) x i = (2 * ones (rem i s) x + 1 == size s)%N.
Proof.
move=> sized /(ones_at_ends sized) []; rewrite /bichromatic /minority /across => -> ->.
by move: (ones _ _) (size s) odd_size; clear; case: (bit x i) => a b /=; lia.
Qed.

Lemma minority_other x i : size x = n -> i \notin s -> minority s (across i x) = minority s x.
Proof. by move=> sized new; rewrite /minority ones_across_other ?sized. Qed.

Lemma minority_falls i : i \in s -> tends n i true (minority s).
Proof.
move=> si x sized; have := inside si; rewrite mem_variables => /andP [/(highE x) <- _] up.
by rewrite /minority; have [-> ->] := ones_at_ends sized si; rewrite up; clear; lia.
Qed.

Lemma minority_influence : sum s (influence n (minority s)) <= sqrt (INR (size s)).
Proof. exact: falling_influences once inside (odd_gt0 odd_size) minority_falls. Qed.

Lemma minority_negated x t : size x = n -> {subset s <= t} ->
  minority s (flip x t) = ~~ minority s x.
Proof.
move=> sized all; rewrite /minority /ones (@eq_in_count _ _ (predC (bit x))).
  move: odd_size; rewrite -(count_predC (bit x) s).
  by move: (count (bit x) s) (count (predC _) s); clear; lia.
by move=> i si; rewrite bit_flipped ?sized ?inside // all // addbT.
Qed.

(** An odd number of flips in the rest of the block upsets its balance. *)
Lemma minority_upset x i t : size x = n -> i \in s -> i \notin t ->
  odd (count (fun j => j \in t) s) ->
  bichromatic (minority s) x i -> ~~ bichromatic (minority s) (flip x t) i.
Proof.
move=> sized si new; rewrite (permP (perm_to_rem si)) /= (negbTE new) add0n => odd_flips.
rewrite !minority_edge ?size_flip //.
have /(odd_ones_flip t) : {subset rem i s <= variables (size x)}.
  by move=> j /mem_rem; rewrite sized; apply: inside.
by rewrite odd_flips addbT; clear; lia.
Qed.
End Block.

(** * Anti-majority *)

Lemma anti_majority_facts n : odd n -> (3 <= n)%N ->
  [/\ far_from_monotone n (1 / 2) (anti_majority n),
      total_influence n (anti_majority n) <= sqrt (INR n) & no_edge_survives n (anti_majority n)].
Proof.
move=> odd_n n3; have once := variables_uniq n.
have inside : {subset variables n <= variables n} by [].
have odd_size : odd (size (variables n)) by rewrite size_variables.
split.
- apply: far_if_falling; last exact: minority_falls.
  by apply: (@balanced n _ (variables n)) => x sized; apply: (minority_negated inside).
- by rewrite -[in sqrt _](size_variables n); apply: minority_influence.
apply: odd_flips_fail => // x i t sized vi differ ut sub odd_t.
apply: (disturbs_if_monochromatic differ); apply: (minority_upset once inside) => //.
  by apply/negP => /sub; rewrite mem_rem_uniqF.
by rewrite count_inside // => j /sub/mem_rem.
Qed.
