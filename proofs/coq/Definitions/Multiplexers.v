(** The multiplexer with [a] address bits. Variables 1, ..., a name one of 2^a data bits, and the
    value is that bit plus variable a + 1. With no address bit, it is x_1 ⊕ x_2. *)
From Unateness Require Import Prelude Definitions.Edges Definitions.Cases.

(** The address in a point is the number whose binary digits are x_1, …, x_a, with x_1 the least
    significant. *)
Fixpoint address (a : nat) (x : point) : nat :=
  if a is less.+1 then head false x + 2 * address less (behead x) else 0.

(** The data bits of the multiplexer with a address bits are the 2^a variables from a + 2 on. *)
Definition data_bits (a : nat) : seq nat := iota a.+2 (2 ^ a).

(** A point selects the data bit whose index is a + 2 plus its address. *)
Definition selected (a : nat) (x : point) : nat := a.+2 + address a x.

(** The multiplexer with a address bits is the XOR of x_{a+1} and the data bit that x selects.
    With no address bit, it is x_1 ⊕ x_2. *)
Definition multiplexer (a : nat) : oracle := fun x => bit x a.+1 (+) bit x (selected a x).

Local Open Scope R_scope.

(** A guess is right for f if all holds that Section 5 assumes before it tells the cases apart:
    log n ≥ 600, f is ε-far from unate with I_f < 6√n, and the conclusion of Lemma 4.9 holds with
    t ≤ s < h and the set I. It must hold with the printed and with the repaired Definition 4.2,
    for any hidden constants c ≤ 1 ≤ C. *)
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
