(** Claim 9.2, and what it gives when T is fixed first: T often has a variable that suits it. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Subsets.
From Unateness Require Import Library.Chance Library.Numbers Library.Bounds Library.Sampling.
From Unateness Require Import Library.Flips Library.Hitting Generated.Counts.
From Unateness Require Import Definitions.Distributions Definitions.StrongEdges Definitions.Cases.
From Unateness Require Import Definitions.Informative InformativeSets Definitions.Case3Setting.
From Unateness Require Import Case3.Sets.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Informative.
Variables (n : nat) (f : oracle) (eps c : R) (switches : repairs) (g : guess) (hidden : seq nat).
Hypotheses (n2 : (1 < n)%N) (levels : (guess_t g <= guess_s g)%N) (repaired : SET_SIZE switches).
Hypothesis scores : bucket n f eps switches c g hidden.
Let n0 : (0 < n)%N := ltnW n2.
Notation L := (log2 (INR n)).
Notation outer := (root_over n (guess_t g)).
Notation inner := (root_over n (guess_s g)).
Notation informs given i d := (informative_for n f eps switches g (rem i%N given) i%N d).

(** Lemmas 6.5 and 6.6, for a set that is drawn with [i] in it. *)
Lemma informs_often i d : i \in hidden -> let k := root_over n (level_for g d) in
  INR k / INR n * (1 - 4 / (3 * L))
    <= share (subsets (variables n) k) (fun given => (i \in given) && informs given i d).
Proof.
move=> member k; case: scores => _ _ _ _ /(_ i member) there _ _ /(_ i d member) high.
have inside : (0 < k <= size (variables n))%N by apply: root_over_inside.
rewrite (share_member_and (variables_uniq n) inside
  (fun given => informative_for n f eps switches g given i d)) // size_variables.
apply: Rmult_le_compat_l; first exact: div_ge0 (pos_INR _) (INR_pos n0).
rewrite /share -(mean_subset f) -?chance_mean; last first.
  by rewrite size_rem // -!subn1 leq_sub2r //; case/andP: inside.
have -> : k.-1 = companions n (level_for g d) switches by rewrite /companions repaired.
by case: (d) high; [apply: lemma_6_6_explicit|apply: lemma_6_5_explicit].
Qed.

Lemma claim_9_2_repaired_proof i : i \in hidden ->
  (1 - 8 / (3 * L)) * chance f (both_sets n g) (fun sets => i \in sets.2)
    <= chance f (both_sets n g) (fun sets =>
         [&& i \in sets.2, informs sets.2 i MONOTONE & informs sets.1 i ANTI_MONOTONE]).
Proof.
move=> member; have there : i \in variables n by case: scores => _ _ _ _ /(_ i member).
have rising : INR inner / INR n * (1 - 4 / (3 * L))
    <= chance f (both_sets n g) (fun sets => (i \in sets.2) && informs sets.2 i MONOTONE).
  have /andP [_ ?] := root_over_inside (guess_s g) n0.
  rewrite (chance_inner_set f n0 levels (fun part => (i \in part) && informs part i MONOTONE)).
  by rewrite chance_mean mean_subset //; apply: (informs_often MONOTONE).
have falling : INR inner / INR n * (1 - 4 / (3 * L))
    <= chance f (both_sets n g) (fun sets => (i \in sets.2) && informs sets.1 i ANTI_MONOTONE).
  have positive := INR_pos (root_over_gt0 (guess_t g) n0).
  rewrite chance_both_sets // (average_ext_in (h := fun pool : seq nat =>
    INR inner / INR outer * ind ((i \in pool) && informs pool i ANTI_MONOTONE))).
    rewrite average_scale; apply: Rle_trans (Rmult_le_compat_l _ _ _
      (div_ge0 (pos_INR _) positive) (informs_often ANTI_MONOTONE member)).
    by apply: Req_le; cbn [level_for]; move: (1 - _) (INR_pos n0) => a ?; field; lra.
  move=> pool drawn; rewrite ind_and -Rmult_assoc -(share_inner n0 levels i drawn) Rmult_comm.
  by rewrite -average_scale; apply: average_ext => part; rewrite ind_and Rmult_comm.
set both := (X in _ <= X).
have : chance f (both_sets n g) (fun sets => (i \in sets.2) && informs sets.2 i MONOTONE)
    + chance f (both_sets n g) (fun sets => (i \in sets.2) && informs sets.1 i ANTI_MONOTONE)
    <= both + chance f (both_sets n g) (fun sets => i \in sets.2).
  rewrite /both !chance_mean -!mean_add; apply: mean_le => sets.
  by case: (i \in _); do 2!case: informative_for; rewrite /=; lra.
by rewrite chance_member //; lra.
Qed.

(** T holds [i] and is informative for it, and so are half of the sets S that hold it. *)
Definition suits (pool : seq nat) (i : nat) : bool :=
  [&& i \in pool, informs pool i ANTI_MONOTONE &
      at_least (share (subsets pool inner) (fun part => (i \in part) && informs part i MONOTONE))
        (INR inner / INR outer / 2)].

Hypothesis large : 11 <= L.

Lemma suits_often i : i \in hidden ->
  1 / 2 * (INR outer / INR n) <= chance f (outer_set n g) (suits^~ i).
Proof.
move=> member; have there : i \in variables n by case: scores => _ _ _ _ /(_ i member).
have /andP [/INR_pos outer0 small] := root_over_inside (guess_t g) n0.
have inner0 := INR_pos (root_over_gt0 (guess_s g) n0).
set ratio := INR inner / INR outer; have ratio0 : 0 < ratio by apply: div_gt0.
have : (1 - 8 / (3 * L)) * (INR inner / INR n) <= average (subsets (variables n) outer)
    (fun pool => ratio / 2 * (ind (i \in pool) + ind (suits pool i))).
  rewrite -(chance_member f n0 levels there); apply: Rle_trans (claim_9_2_repaired_proof member) _.
  rewrite chance_both_sets //; apply: average_le => pool drawn; cbn [fst snd].
  rewrite /suits -/ratio; case: (informs pool i _); last first.
    by rewrite share_never => [|part _]; rewrite !andbF //; case: (i \in pool) => /=; lra.
  set w := share _ (fun part => _ && informs part i _).
  apply: (Rle_trans _ w); first by apply: share_le => part _; rewrite andbT.
  have : w <= ratio * ind (i \in pool).
    by rewrite -(share_inner n0 levels i drawn); apply: share_le => part _ /andP [].
  by case: (i \in pool); case: at_leastP => /=; lra.
rewrite average_scale average_add chance_mean mean_subset // -/(share _ (fun t => i \in t)).
rewrite share_member ?variables_uniq // size_variables.
have -> : INR inner / INR n = ratio * (INR outer / INR n).
  by have := INR_pos n0; rewrite /ratio => ?; field; lra.
have : 8 / (3 * L) <= 1 / 4 by apply: div_le; lra.
have := div_gt0 outer0 (INR_pos n0); move: (8 / _) (INR outer / _) (average _ _) (ratio) ratio0.
clear=> loss p q ratio ? ? ? ?; have : (1 - loss) * p <= (p + q) / 2 by nra.
nra.
Qed.

Lemma some_variable_suits : let r := overlap_rate n (guess_t g) hidden in
  (1 / 2) ^ 2 * (r / (1 + r)) <= chance f (outer_set n g) (fun pool => has (suits pool) hidden).
Proof.
case: scores => _ _ _ once sub sized _ _.
apply: (chance_some_good (variables_uniq n) (root_over_inside _ n0) once sub).
- lra.
- by apply: overlap_rate_bounds; rewrite // sized expn_gt0.
- by move=> pool i /and3P [].
- by rewrite size_variables; apply: suits_often.
Qed.
End Informative.
