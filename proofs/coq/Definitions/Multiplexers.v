(** The multiplexer with [a] address bits. Variables 1, ..., a name one of 2^a data bits, and the
    value is that bit plus variable a + 1. With no address bit, it is x_1 ⊕ x_2. *)
From Unateness Require Import Prelude Definitions.Edges Definitions.Cases.

Fixpoint address (a : nat) (x : point) : nat :=
  if a is less.+1 then head false x + 2 * address less (behead x) else 0.

Definition data_bits (a : nat) : seq nat := iota a.+2 (2 ^ a).

Definition selected (a : nat) (x : point) : nat := a.+2 + address a x.

Definition multiplexer (a : nat) : oracle := fun x => bit x a.+1 (+) bit x (selected a x).

Local Open Scope R_scope.

(** All that Section 5 assumes before it tells the cases apart: n is large, [f] is far from unate
    and has a small total influence, and [g] is a right guess for it, with s ≥ t. This holds with
    the printed and with the repaired Definition 4.2, for any hidden constants c ≤ 1 ≤ C. *)
Record right_guess (n : nat) (f : oracle) (eps : R) (g : guess) (hidden : seq nat) : Prop := {
  right_n : 600 <= log2 (INR n);
  right_eps : 0 < eps <= 1;
  right_far : far n eps f;
  right_influence : total_influence n f < 6 * sqrt (INR n);
  right_valid : is_guess n g;
  right_levels : (guess_t g <= guess_s g < guess_h g)%N;
  right_bucket : forall repairs c, c <= 1 -> bucket n f eps repairs c g hidden;
  right_weight : forall C, 1 <= C ->
    2 ^ guess_h g <= C * 2 ^ guess_ell g * INR (capital_lambda n eps) ^ 11 / eps ^ 2 }.
