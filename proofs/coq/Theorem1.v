(** Theorem 1, about the code that `unateness test --profile proved` runs, for every n ≥ 2.
    Statement.v defines [tests], [bound] and the theorem itself. *)
From Unateness Require Import Library.Chance.
From Unateness Require Import Prelude Definitions.Programs Generated.Profiles Generated.Tester.
From Unateness Require Import Generated.Defaults.
From Unateness.MainTheorem Require Import EdgeTester Fallback.
Local Open Scope R_scope.

(** The plain edge tester never rejects a unate function, rejects an ε-far one with probability at
    least 2/3, and makes at most 64 n Λ/ε queries. *)
Theorem theorem_1_edge_tester n eps : (1 < n)%N -> 0 < eps <= 1 ->
  tests n eps (rejecting (edge_tester n eps)) (64 * INR n * INR (capital_lambda n eps) / eps).
Proof.
by move=> n2 range; apply: tests_rejecting => f;
  [apply: costs_edge_tester|apply: edge_tester_finds].
Qed.

(** Under the profile `proved`, n and ε decide which tester is run: the edge tester, or that of
    Section 5 with every repair and the filter on guesses. Either way it is a one-sided tester of
    unateness. It makes at most 64 n Λ/ε queries in the first case, and 2^76 n^(2/3) Λ^27/ε² in the
    second. *)
Theorem theorem_1_choice n eps : (1 < n)%N -> 0 < eps <= 1 ->
  exists2 edge : bool, runs_edge_tester n eps PROVED = Return edge &
    tests n eps (rejecting (find_violation n eps PROVED ALL_REPAIRS))
      (if edge then EDGE_TESTER_QUERIES n eps else SECTION_5_QUERIES n eps).
Proof. exact: proved_tests. Qed.

(** Under the profile `proved`, the tester never rejects a unate function, rejects an ε-far one with
    probability at least 2/3, and makes at most 2^119 n^(2/3) log^27(n/ε)/ε² queries. *)
Theorem theorem_1_shipped n eps : (1 < n)%N -> 0 < eps <= 1 ->
  tests n eps (rejecting (find_violation n eps PROVED ALL_REPAIRS))
    (Statement.bound (2 ^ 119) 27 n eps).
Proof. exact: proved_within_bound. Qed.

(** Those are the arguments that the command gives: it looks up the name, and leaves the repairs. *)
Lemma shipped_arguments :
  profile_named "proved"%string = Some PROVED /\ find_violation_default_repairs = ALL_REPAIRS.
Proof. by split. Qed.

(** For every n ≥ 2 and 0 < ε ≤ 1, unateness has a one-sided adaptive tester that makes at most
    2^119 n^(2/3) log^27(n/ε)/ε² queries. *)
Theorem theorem_1_explicit : theorem_1_with (2 ^ 119) 27.
Proof. by move=> n eps /leP n2 range; eexists; apply: theorem_1_shipped. Qed.

(** Theorem 1 holds as printed: unateness has a one-sided adaptive tester that makes Õ(n^(2/3)/ε²)
    queries. *)
Theorem theorem_1_holds : Statement.theorem_1.
Proof. by exists (2 ^ 119), 27%N; apply: theorem_1_explicit. Qed.
