(** Figure 12 with any sizes for the sets T of lines 5 and 9. With ⌈√n/2^s⌉ and ⌈√n/2^t⌉ it is the
    generated figure. With one variable more in each, it is the algorithm that proves Lemma 5.2. *)
From Coq Require Import FunctionalExtensionality.
From Unateness Require Import Prelude Library.Always Library.Numbers Generated.Counts.
From Unateness Require Import Generated.Case2 Definitions.Cases Definitions.Case2Setting.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** Lines 4 to 6, or 8 to 10, with [r] variables in T. *)
Definition sized_searches n (pool : seq nat) (r rounds : nat) profile : program (seq edge) :=
  for_each (iota 0 rounds) [::] (fun _ found =>
    assert (0 < n)%N in
    let* T := coin_subset pool r in
    let* new := search n T 1 profile in
    Return (Next (found ++ new)))
  Return.

(** Lines 3 to 12. The search for edges of direction [d] draws [sizes d] variables. *)
Definition sized_round n eps g profile repairs (sizes : direction -> nat) (pool : seq nat)
    : program (option violation) :=
  let k := ceil (case_2_MISSED profile n (half_hidden g)) in
  let rounds := ceil (case_2_SEARCHES profile n eps g) in
  let* found := find_hi_inf n pool k (case_2_INFLUENCE profile n eps g) profile repairs in
  let* for_s := sized_searches n pool (sizes MONOTONE) rounds profile in
  let* a_plus := by_variable for_s MONOTONE in
  let* for_t := sized_searches n pool (sizes ANTI_MONOTONE) rounds profile in
  let* a_minus := by_variable for_t ANTI_MONOTONE in
  let* b_plus := by_variable (revealed_edges found) MONOTONE in
  let* b_minus := by_variable (revealed_edges found) ANTI_MONOTONE in
  Return (violation_in (a_plus ++ b_plus) (a_minus ++ b_minus)).

(** Lines 1, 2 and 13, around any [round]. *)
Definition repeat_round n (repeats : nat) (round : seq nat -> program (option violation))
    : program (option violation) :=
  for_each (iota 0 repeats) tt (fun _ _ =>
    let* pool := draw_pool n in
    let* result := round pool in
    Return (if result is Some v then Done (Some v) else Next tt))
  (fun _ => Return None).

Definition printed_sizes n g (d : direction) : nat := root_over n (level_for g d).

Lemma case_2_roundE n eps g profile repairs :
  case_2_round n eps g profile repairs = sized_round n eps g profile repairs (printed_sizes n g).
Proof. by []. Qed.

Lemma figure_12_lines_proof n eps g profile repairs : (1 < n)%N -> 0 < eps <= 1 -> is_guess n g ->
  case_2 n eps g profile repairs =
  repeat_round n (ceil (case_2_REPEATS profile n eps g)) (case_2_round n eps g profile repairs).
Proof.
move=> n2 /is_shareP proper valid; rewrite /case_2 proper n2 valid.
have -> : at_least (POOL_SIZE n) 0 by apply/at_leastP/pow2_ge_0.
have -> : (0 < ceil_div (2 ^ guess_ell g) 2)%N by rewrite divn_gt0 // addn1 ltnS expn_gt0.
cbv zeta; cbn [check andb]; congr for_each; do 2!apply: functional_extensionality => _.
congr bind; apply: functional_extensionality => pool; rewrite /case_2_round.
do 7!(rewrite [RHS]bindA; congr bind; apply: functional_extensionality => ?).
by cbn [bind]; case: (violation_in _ _).
Qed.
