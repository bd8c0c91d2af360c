(** Lemma 5.1: the figure that the subcase selects is within the budget, and finds a violation. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Numbers Library.Bounds Library.Chance.
From Unateness Require Import Library.Monomials Generated.Counts Generated.Case1_1.
From Unateness Require Import Generated.Case1_2 Definitions.Cases Definitions.Case1Setting.
From Unateness Require Import Definitions.Programs Definitions.Edges.
From Unateness Require Import Case1.Large Case1.Runs Case1.Figure6 Case1.Figure7.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition figure n eps C g repairs : program (option violation) :=
  if first_subcase n g then case_1_1 n eps g (paper C) else case_1_2 n eps g (paper C) repairs.

Lemma figure_within n f eps C g repairs : case_1_guess n eps C g ->
  within n f (figure n eps C g repairs)
    (2 ^ 17 * C ^ 4 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 16 / eps ^ 2)).
Proof.
move=> fits; have same := same_constant fits; rewrite /figure.
case: ifPn => subcase; last exact: (lemma_6_13_proof f fits same).
apply: within_le (claim_6_9_proof f fits same) _; case: fits => n2 share C1 _ _ _ _ _.
have C0 : 0 < C by move: C1; clear; lra.
by move: C1 (lambda_ge2 n2 share); by_logs.
Qed.

Lemma figure_sound n f eps C g repairs : case_1_guess n eps C g ->
  always n f (figure n eps C g repairs) (fun result _ => sound n f result) 0.
Proof.
move=> fits; have same := same_constant fits; rewrite /figure.
by case: ifP => _; [apply: figure_6_sound_proof same|apply: figure_7_sound_proof same _].
Qed.

Section Success.
Variables (n : nat) (f : oracle) (eps : R) (switches : repairs) (c C : R) (g : guess).
Variable hidden : seq nat.
Hypotheses (large : 75 <= log2 (INR n)) (share : 0 < eps <= 1).
Hypotheses (c1 : c <= 1) (room : 1 <= 16 * c * log2 (INR n) ^ 2) (enough : 64 <= C * c).
Hypothesis levels : (guess_t g <= guess_s g)%N.
Hypotheses (right : bucket n f eps switches c g hidden) (case_1 : in_case_1 n f eps g hidden).

Let half := choose_half large share c1 room levels right case_1.
Let n2 := n_gt1 large.

(** The right guess is one of those that the query bounds cover. *)
Lemma right_guess_fits : case_1_guess n eps C g.
Proof.
have [chosen setting] := half; have c0 := setting_c0 setting.
have C64 := constant_large setting enough; have C0 : 0 < C by move: C64; clear; lra.
apply: Case1Guess n2 share _ (setting_valid setting) (proj1 case_1) _ _ (setting_m setting).
- by move: C64; clear; lra.
- by move: (setting_heavy setting) (enough); by_logs.
- by move: (case_1_passes_filter right case_1); rewrite /influence_bound; by_logs.
Qed.

Lemma lemma_5_1_proof : 2 / 3 <= chance f (figure n eps C g switches) isSome.
Proof.
have [chosen setting] := half.
rewrite /figure.
by case: ifPn => subcase; [apply: figure_6_wins setting _ _|apply: figure_7_wins setting _ _].
Qed.
End Success.
