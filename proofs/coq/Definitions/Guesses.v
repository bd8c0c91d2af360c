(** What the statements of Section 5 mention, beside the definitions and the generated code. *)
From Unateness Require Import Prelude.
Local Open Scope R_scope.

(** The guesses that Lemma 4.9 can give, with s ≥ t and with [C] for the inverse of its constant. *)
Definition admitted (n : nat) (eps C : R) (g : guess) : Prop :=
  let most := capital_lambda n eps in
  [/\ (0 < guess_t g <= guess_s g)%N, (guess_s g <= most)%N,
      (guess_s g < guess_h g <= 3 * most)%N, (2 ^ guess_ell g <= n)%N
    & 2 ^ guess_h g <= C * 2 ^ guess_ell g * INR most ^ 11 / eps ^ 2].
