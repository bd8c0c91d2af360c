(** The pieces of Figure 13, and the hypotheses of Section 9. [Case3.figure_13_lines] shows that
    the pieces make up the generated figure. *)
From Unateness Require Import Prelude Generated.Counts Generated.Steps Definitions.Cases.
Set Implicit Arguments. Unset Strict Implicit.

(** Lines 2 and 7: the set T, the set S within it, and the pair of them. *)
Definition outer_set (n : nat) (g : guess) : program (seq nat) :=
  coin_subset (variables n) (root_over n (guess_t g)).

Definition inner_set (n : nat) (g : guess) (pool : seq nat) : program (seq nat) :=
  coin_subset pool (root_over n (guess_s g)).

Definition both_sets (n : nat) (g : guess) : program (seq nat * seq nat) :=
  let* pool := outer_set n g in let* part := inner_set n g pool in Return (pool, part).

(** Lines 7 to 9, after the edges [found]. *)
Definition inner_turn n eps g profile (pool : seq nat) (found : seq edge)
    : program (flow (seq edge) (flow unit (option violation))) :=
  assert 0 < n in
  let* part := inner_set n g pool in
  let* more := search n part (ceil (case_3_NARROW_SEARCHES profile n eps g)) profile in
  Return (Next (found ++ more)).

(** Lines 3 to 11, with the set T. *)
Definition round_on n eps g profile repairs pool : program (flow unit (option violation)) :=
  let* wide := search n pool (ceil (case_3_WIDE_SEARCHES profile n eps g)) profile in
  let* a := by_variable wide ANTI_MONOTONE in
  for_each (iota 0 (ceil (case_3_SETS profile n eps g))) [::]
    (fun=> inner_turn n eps g profile pool)
    (fun found =>
      let* b := by_variable found MONOTONE in
      if violation_in b (if CASE_3_MEETS repairs then a else [::]) is Some v
      then Return (Done (Some v)) else Return (Next tt)).

Local Open Scope R_scope.

(** What the query bound asks of a guess, right or wrong: t ≤ s ≤ h, |I|/2^t ≤ n^(2/3), and 2^h is
    within Lemma 4.9's bound. *)
Record case_3_guess (n : nat) (eps C : R) (g : guess) : Prop := Case3Guess {
  case_3_n : (1 < n)%N;
  case_3_eps : 0 < eps <= 1;
  case_3_constant : 1 <= C;
  case_3_valid : is_guess n g;
  case_3_levels : (guess_t g <= guess_s g <= guess_h g)%N;
  case_3_small : in_case_3 n g;
  case_3_weight :
    2 ^ guess_h g <= C * 2 ^ guess_ell g * INR (capital_lambda n eps) ^ 11 / eps ^ 2 }.
