(** Lemma 5.2 under Definitions 4.2 and 8.2 as printed. The algorithm is Figure 12 with one more
    variable in the sets T of lines 5 and 9, so that T ∖ {i} has the size that they speak of. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Chance Library.Costs Library.Growth Generated.Counts.
From Unateness Require Import Definitions.Edges Definitions.Cases Definitions.Case2Setting.
From Unateness Require Import Case2.Figure Case2.Parameters Case2.Budget Case2.Success.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition wider_figure n eps g C : program (option violation) :=
  repeat_round n (ceil C)
    (sized_round n eps g (paper C) NO_REPAIRS (fun d => (printed_sizes n g d).+1)).

Section Wider.
Variables (n : nat) (f : oracle) (eps c C : R) (g : guess).
Hypotheses (huge : 600 <= log2 (INR n)) (proper : 0 < eps <= 1) (C26 : 26 <= C).
Hypotheses (valid : is_guess n g) (large : large_bucket n g).

Lemma wider_costs : costs n f (wider_figure n eps g C)
  (2 ^ 29 * C ^ 2 * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ 23 / eps ^ 2)) (sound n f).
Proof.
have n2 := large_gt1 huge; apply: rounds_cost => // [|d]; first lra.
by apply: (part_is_smaller n2); [lra|case/and4P: valid; case: d].
Qed.

Lemma wider_finds hidden : 1 <= C * c ->
  bucket n f eps NO_REPAIRS c g hidden -> in_case_2 n f eps g hidden ->
  2 / 3 <= chance f (wider_figure n eps g C) (fun result => isSome result && sound n f result).
Proof.
move=> enough heavy /(high_half_exists heavy) [chosen half]; have C0 : 0 < C by lra.
apply: Rle_trans (chance_le_always (E := isSome) (wider_costs 0%N) _); last by move=> ? _ [-> _] ->.
apply: (rounds_find huge heavy large half) => // pool [*].
exact: (round_finds huge proper C0 enough heavy large half).
Qed.
End Wider.
