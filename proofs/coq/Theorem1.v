(** Theorem 1, about the code that `unateness test --profile proved` runs, for every n ≥ 2.
    Statement.v defines [tests], [bound] and the theorem itself. *)
From Unateness Require Import Prelude Definitions.Programs Generated.Profiles Generated.Tester.
From Unateness Require Import Generated.Defaults Generated.Confidence Definitions.Edges.
From Unateness.MainTheorem Require Import EdgeTester Restarts Fallback.
Local Open Scope R_scope.

(** The edge tester never rejects a unate function, rejects an ε-far one with probability at least
    2/3, and makes at most 4n/ε + 2 queries. *)
Theorem theorem_1_edge_tester n eps : (1 < n)%N -> 0 < eps <= 1 ->
  tests n eps (rejecting (edge_tester n eps)) (4 * INR n / eps + 2).
Proof.
by move=> n2 range; apply: tests_le (edge_tester_tests n2 range) (edge_tester_cheap n range).
Qed.

(** Given a confidence c, the edge tester is run up to ⌈log(1/(1 − c))/log 3⌉ times, with at most
    2⌈2n/ε⌉ queries each time. Any violation that it returns is a true one. It never rejects a unate
    function, and rejects an ε-far one with probability at least c. *)
Theorem theorem_1_confidence n eps confidence f :
  (1 < n)%N -> 0 < eps <= 1 -> 0 < confidence < 1 ->
  within n f (find_violation_with_confidence n eps confidence)
    (INR (2 * ceil (log2 (1 / (1 - confidence)) / log2 3) * ceil (2 * INR n / eps)))
  /\ always n f (find_violation_with_confidence n eps confidence)
       (fun result _ => sound n f result) 0
  /\ (unate n f -> chance f (find_violation_with_confidence n eps confidence) isSome = 0)
  /\ (far n eps f ->
      confidence <= chance f (find_violation_with_confidence n eps confidence) isSome).
Proof. by move=> n2 range proper; apply: with_confidence_tests. Qed.

(** The number of queries that is announced for a confidence c is 2⌈log(1/(1 − c))/log 3⌉⌈2n/ε⌉. *)
Theorem theorem_1_confidence_queries n eps confidence :
  (1 < n)%N -> 0 < eps <= 1 -> 0 < confidence < 1 ->
  queries_with_confidence n eps confidence
    = Return (2 * ceil (log2 (1 / (1 - confidence)) / log2 3) * ceil (2 * INR n / eps))%N.
Proof. exact: queries_with_confidenceE. Qed.

(** Under the profile `proved`, n and ε decide which tester is run: the edge tester, or that of
    Section 5 with every repair and the filter on guesses. Either way it is a one-sided tester of
    unateness. It makes at most 2⌈2n/ε⌉ queries in the first case, and 2^76 n^(2/3) Λ^27/ε² in the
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
