(** Lemma 5.2 and Section 8, as printed. [hidden] is I, [chosen] is I*, [pool] is S, c is the hidden
    constant of Lemma 4.9, and C is that of Figure 12. *)
From Unateness Require Import Prelude Generated.Counts Generated.Case2.
From Unateness Require Import Definitions.Edges Definitions.Cases Definitions.Case2Setting.
Local Open Scope R_scope.

(** For any s ≥ t, h and ℓ with 2^ℓ/2^t ≥ n^(2/3), there is an algorithm that makes Õ(n^(2/3)/ε²)
    queries. If f meets the conclusion of Lemma 4.9 with them and a set I, and at least half of I
    has influence above α, it finds an edge violation with probability at least 2/3. *)
Definition lemma_5_2 : Prop :=
  forall c : R, 0 < c -> exists (K : R) (k N : nat), 0 < K /\
  forall (n : nat) (eps : R) (g : guess), (N <= n)%N -> 0 < eps <= 1 -> case_2_parameters n eps g ->
  exists p : program (option violation),
    (forall f : oracle,
       within n f p (K * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ k / eps ^ 2))) /\
    (forall (f : oracle) (hidden : seq nat),
       bucket n f eps NO_REPAIRS c g hidden -> in_case_2 n f eps g hidden ->
       2 / 3 <= chance f p (fun result : option violation => isSome result && sound n f result)).

(** In Case 2, Figure 12 makes Õ(n^(2/3)/ε²) queries. *)
Definition lemma_8_1 : Prop :=
  forall c : R, 0 < c -> forall C : R, 1 <= C -> exists (K : R) (k N : nat), 0 < K /\
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat),
    (N <= n)%N -> 0 < eps <= 1 -> case_2_setting n f eps c g hidden chosen ->
    within n f (case_2 n eps g (paper C) NO_REPAIRS)
      (K * (cbrt (INR n) ^ 2 * INR (capital_lambda n eps) ^ k / eps ^ 2)).

(** In Case 2, let i ∈ I*, and let S be a uniform set of n^(2/3) variables. With probability at
    least 1/(2n^(1/3)), i ∈ S and S ∖ {i} is i-informative. *)
Definition lemma_8_3 : Prop :=
  forall c : R, 0 < c -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat) (i : nat),
    (N <= n)%N -> 0 < eps <= 1 -> case_2_setting n f eps c g hidden chosen -> i \in chosen ->
    1 / (2 * cbrt (INR n))
      <= chance f (draw_pool n) (fun pool : seq nat => suits n f eps NO_REPAIRS g pool i).

(** In Case 2, each time that line 2 of Figure 12 draws S, the event E occurs with probability
    Ω(1). *)
Definition lemma_8_4 : Prop :=
  forall c : R, 0 < c -> exists (K : R) (N : nat), 0 < K /\
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen : seq nat),
    (N <= n)%N -> 0 < eps <= 1 -> case_2_setting n f eps c g hidden chosen ->
    K <= chance f (draw_pool n)
           (fun pool : seq nat => good_pool n f eps NO_REPAIRS g chosen pool).

(** In Case 2, a round of Figure 12 in which the event E occurs finds an edge violation with high
    probability, which is read as 1 − o(1). *)
Definition lemma_8_5 : Prop :=
  forall c : R, 0 < c -> exists C0 : R, forall C : R, C0 <= C ->
  forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (eps : R) (g : guess) (hidden chosen pool : seq nat),
    (N <= n)%N -> 0 < eps <= 1 -> far n eps f -> total_influence n f <= 6 * sqrt (INR n) ->
    case_2_setting n f eps c g hidden chosen ->
    is_pool n pool -> good_pool n f eps NO_REPAIRS g chosen pool ->
    1 - delta <= chance f (case_2_round n eps g (paper C) NO_REPAIRS pool)
                   (fun result : option violation => isSome result && sound n f result).
