(** The statements of Section 2 and Appendix A, as printed. *)
From Unateness Require Import Prelude Generated.Counts Generated.BinarySearch Generated.AESearch.
From Unateness.Definitions Require Import Programs Edges Persistence.
Local Open Scope R_scope.

(** On a nonempty ordered set S ⊆ [n+1], BinarySearch makes O(log n) queries. It returns nil if f
    agrees at x and x^(S). Otherwise it returns a variable i of S other than the placeholder, and
    a point y of the path whose edge along i is bichromatic. *)
Definition lemma_2_1 : Prop :=
  exists K : R, 0 < K /\ exists N : nat,
  forall (n : nat) (f : oracle) (x : point) (order : seq nat),
    (N <= n)%N -> size x = n -> are_variables n order -> (0 < size order)%N ->
    within n f (binary_search n x order) (K * log2 (INR n)) /\
    (f x = f (flip x order) ->
      always n f (binary_search n x order) (fun (r : option edge) (_ : nat) => r = None) 0) /\
    (f x <> f (flip x order) ->
      always n f (binary_search n x order) (fun (r : option edge) (_ : nat) =>
        exists (i : nat) (y : point) (k : nat),
          r = Some (Edge y i) /\ i \in order /\ i <> n.+1 /\
          (k <= size order)%N /\ y = flip x (take k order) /\ bichromatic f y i) 0).

(** On a nonempty set S ⊆ [n+1], AE-Search makes O(log n) queries, and either fails or returns a
    variable of S whose edge at x is bichromatic. If i ∈ S, and the edge at x along i is
    bichromatic and (S ∖ {i})-persistent, then from either end of it AE-Search returns i with
    probability at least 2/3. *)
Definition lemma_2_3 : Prop :=
  exists K : R, 0 < K /\ exists N : nat,
  forall (n : nat) (f : oracle) (x : point) (given : seq nat),
    (N <= n)%N -> size x = n -> are_variables n given -> (0 < size given)%N ->
    within n f (ae_search n x given (paper 1)) (K * log2 (INR n)) /\
    always n f (ae_search n x given (paper 1)) (fun (r : option nat) (_ : nat) =>
      r = None \/ exists i : nat, r = Some i /\ i \in given /\ bichromatic f x i) 0 /\
    forall i : nat, i \in variables n -> i \in given -> findable n f given x i ->
      2 / 3 <= chance f (ae_search n x given (paper 1)) (fun r : option nat => r == Some i) /\
      2 / 3 <= chance f (ae_search n (flip x [:: i]) given (paper 1))
                 (fun r : option nat => r == Some i).

(** For a set S ⊆ [n+1] and a point x, at most one i ∈ S has an edge at x that is bichromatic and
    (S ∖ {i})-persistent. *)
Definition corollary_2_4 : Prop :=
  exists N : nat, forall (n : nat) (f : oracle) (given : seq nat) (x : point) (i j : nat),
    (N <= n)%N -> are_variables n given -> size x = n ->
    i \in given -> j \in given -> findable n f given x i -> findable n f given x j -> i = j.

(** Appendix A repeats Lemma 2.3. *)
Definition lemma_A_1 : Prop := lemma_2_3.

(** Let i ∈ S ⊆ [n+1], and let the edge at x along i be bichromatic and (S ∖ {i})-persistent. Then
    the set C of AE-Search's line 3 holds i with probability 1 − o(1). *)
Definition claim_A_2 : Prop :=
  forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (x : point) (given : seq nat) (i : nat),
    (N <= n)%N -> size x = n -> are_variables n given -> i \in given -> findable n f given x i ->
    1 - delta
      <= chance f (candidates n x (f x) given (paper 1)) (fun kept : seq nat => i \in kept).

(** Let i ∈ S ⊆ [n+1], and let the edge at x along i be bichromatic and (S ∖ {i})-persistent. Then
    the set C of AE-Search's line 3 holds no other variable with probability 1 − o(1). *)
Definition claim_A_3 : Prop :=
  forall delta : R, 0 < delta -> exists N : nat,
  forall (n : nat) (f : oracle) (x : point) (given : seq nat) (i : nat),
    (N <= n)%N -> size x = n -> are_variables n given -> i \in given -> findable n f given x i ->
    1 - delta <= chance f (candidates n x (f x) given (paper 1))
                   (fun kept : seq nat => ~~ has (fun j : nat => j != i) kept).
