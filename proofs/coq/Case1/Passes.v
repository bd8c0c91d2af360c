(** Figures 6 and 7, cut into one pass and its repetition. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Numbers.
From Unateness Require Import Library.Bounds Library.Chance Library.Costs Library.Repetition.
From Unateness Require Import Generated.Case1_1 Generated.Case1_2 Definitions.Edges.
From Unateness Require Import Preliminaries.Violations Definitions.Case1Setting Case1.Parameters.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition outcome := flow unit (option violation).

Definition rejects (t : outcome) : bool := if t is Done _ then true else false.

Definition repeated (k : nat) (pass : program outcome) : program (option violation) :=
  for_each (iota 0 k) tt (fun _ _ => pass) (fun=> Return None).

(** The last lines of a pass: the directions of the second list, and A ∩ B. *)
Definition compare (falling found : seq edge) : program outcome :=
  let* rising := by_variable found MONOTONE in
  if violation_in rising falling is Some v then Return (Done (Some v)) else Return (Next tt).

Definition pass_6 n m xi q profile : program outcome :=
  let* kept := draw_preprocessed n (variables n) m xi profile in
  let* first := search n (with_placeholder n kept) q profile in
  let* falling := by_variable first ANTI_MONOTONE in
  let* second := search n (with_placeholder n kept) q profile in
  compare falling second.

(** Lines 6 to 11 of Figure 7. *)
Definition narrow_loop n pool m xi sets rounds profile falling : program outcome :=
  for_each (iota 0 sets) [::] (fun _ found =>
    let* kept := draw_preprocessed n pool m xi profile in
    let* more := search n (with_placeholder n kept) rounds profile in
    Return (Next (found ++ more)))
  (compare falling).

Definition pass_7 n p m xi wide sets narrow profile : program outcome :=
  let* pool := coin_subset (variables n) p in
  let* first := search n pool wide profile in
  let* falling := by_variable first ANTI_MONOTONE in
  assert (0 < m)%N in narrow_loop n pool m xi sets narrow profile falling.

Section Lines.
Variables (n : nat) (eps : R) (g : guess) (counts : profile).
Hypotheses (n2 : (1 < n)%N) (share : 0 < eps <= 1) (valid : is_guess n g) (one : 1 <= m_bound n g).

Lemma figure_6_lines_proof : case_1_1 n eps g counts =
  repeated (ceil (case_1_1_REPEATS counts n eps g))
    (pass_6 n (start_size n g) (xi_of g) (ceil (case_1_1_SEARCHES counts n eps g)) counts).
Proof. by rewrite /case_1_1 (introT (is_shareP _) share) preprocessed_sizeE // n2 valid. Qed.

Lemma figure_7_lines_proof repairs :
  let m := minn (start_size n g) (pool_size n g repairs) in
  case_1_2 n eps g counts repairs =
  repeated (ceil (case_1_2_REPEATS counts n eps g))
    (pass_7 n (pool_size n g repairs) m (xi_of g) (ceil (case_1_2_WIDE_SEARCHES counts n eps g))
       (ceil (case_1_2_SETS counts n eps g m)) (ceil (case_1_2_NARROW_SEARCHES counts n eps g))
       counts).
Proof.
by rewrite /case_1_2 (introT (is_shareP _) share) preprocessed_sizeE // (ltnW n2) n2 valid.
Qed.
End Lines.

Section Passes.
Variables (n : nat) (f : oracle).

(** A pass ends the figure only with a true violation. *)
Definition honest (t : outcome) : Prop := if t is Done v then isSome v /\ sound n f v else True.

Lemma repeated_costs k pass q : 0 <= q -> costs n f pass q honest ->
  costs n f (repeated k pass) (INR k * q) (sound n f).
Proof.
move=> q0 runs; apply: (costs_for (I := fun=> True) (q := q)); rewrite ?size_iota //; first lra.
  by move=> _ _ _ _; apply: costs_weaken runs (Rle_refl _) _ => -[|v []].
by move=> _ _; apply: costs_return => //; lra.
Qed.

Lemma repeated_wins C pass q : 64 <= C -> costs n f pass q honest ->
  1 / 6 <= chance f pass rejects -> 2 / 3 <= chance f (repeated (ceil C) pass) isSome.
Proof.
move=> many runs often; have := ceil_ge C => rounded.
suff : chance f (repeated (ceil C) pass) (fun v => ~~ isSome v) <= 1 / 2 ^ 2.
  by rewrite chance_not; lra.
apply: Rle_trans (@chance_for_miss f n _ _ _ (fun=> 1 / 6) _ _ _ _ _ _ _) _ => [? ? _|//|].
  by apply: always_weaken (runs 0%N) _ => -[|v] ? [] // [->].
by apply: exp_neg_pow2; rewrite sum_const size_iota INR_2; lra.
Qed.

Lemma compare_wins first found j : has_edge f ANTI_MONOTONE first j ->
  has_edge f MONOTONE found j ->
  chance f (compare (signed f ANTI_MONOTONE first) found) rejects = 1.
Proof.
move=> falls rises; rewrite chance_bind mean_by_variable.
by case: (violation_in _ _) (violation_in_found rises falls).
Qed.
End Passes.
