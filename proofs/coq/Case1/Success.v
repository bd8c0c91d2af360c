(** Lemma 5.1: the figure that the subcase selects finds a violation. *)
From Unateness Require Import Prelude Generated.Counts Generated.Case1_1 Generated.Case1_2.
From Unateness Require Import Definitions.Cases Case1.Setting Case1.Large Case1.Figure6.
From Unateness Require Import Case1.Figure7.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma lemma_5_1_proof n f eps repairs c C g hidden :
  75 <= log2 (INR n) -> 0 < eps <= 1 -> c <= 1 -> 1 <= 16 * c * log2 (INR n) ^ 2 -> 64 <= C * c ->
  (guess_t g <= guess_s g)%N -> bucket n f eps repairs c g hidden -> in_case_1 n f eps g hidden ->
  2 / 3 <= chance f (if first_subcase n g then case_1_1 n eps g (paper C)
                     else case_1_2 n eps g (paper C) repairs) isSome.
Proof.
move=> large share c1 room enough levels right case_1.
have [chosen setting] := choose_half large share c1 room levels right case_1.
by case: ifPn => subcase; [apply: figure_6_wins setting _ _|apply: figure_7_wins setting _ _].
Qed.
