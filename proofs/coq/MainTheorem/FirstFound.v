(** The shape of every loop of the tester: run one search after another, until one finds. *)
From Coq Require Import FunctionalExtensionality Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Always Sums Mean Numbers Bounds Averages Chance Costs.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma bind_return A (p : program A) : bind p Return = p.
Proof. by elim: p => //= ? ? /functional_extensionality ->. Qed.

Definition or_else {V} (p q : program (option V)) : program (option V) :=
  let* r := p in if r is Some v then Return (Some v) else q.

Fixpoint first_found {A V} (items : seq A) (run : A -> program (option V)) : program (option V) :=
  if items is a :: rest then or_else (run a) (first_found rest run) else Return None.

(** A `for` loop that returns what it finds. [done] leaves the loops around it. *)
Lemma for_first_found (A : eqType) V W (run : A -> program (option V)) (done : V -> W) items body
    none :
  (forall a, a \in items -> body a tt =
     let* r := run a in if r is Some v then Return (Done (done v)) else Return (Next tt)) ->
  for_each items tt body (fun=> Return none)
    = let* r := first_found items run in Return (if r is Some v then done v else none).
Proof.
elim: items => //= a rest IH turn; rewrite turn ?mem_head // !bindA; apply: bind_ext => -[v|] //=.
by apply: IH => b there; apply: turn; rewrite inE there orbT.
Qed.

Lemma first_foundE (A : eqType) V (run : A -> program (option V)) items body :
  (forall a, a \in items -> body a tt =
     let* r := run a in if r is Some v then Return (Done (Some v)) else Return (Next tt)) ->
  for_each items tt body (fun=> Return None) = first_found items run.
Proof.
move=> turn; rewrite (for_first_found (done := Some) _ turn) -[RHS]bind_return.
by apply: bind_ext => -[].
Qed.

Section Rules.
Variables (n : nat) (f : oracle) (V : Type).
Implicit Types p q : program (option V).

Definition fails p : R := 1 - chance f p isSome.

Lemma fails_bounds p : 0 <= fails p <= 1.
Proof. by have := chance_bounds f p isSome; rewrite /fails; lra. Qed.

Lemma fails_or_else p q : fails (or_else p q) = fails p * fails q.
Proof.
rewrite /fails chance_bind (chance_mean f p); set c := chance f q _.
rewrite (@mean_ext _ _ p _ (fun r => c + (1 - c) * ind (isSome r))) ?mean_affine; first ring.
by case=> [v|] /=; rewrite -/c; ring.
Qed.

Lemma fails_first_found (A : eqType) (items : seq A) (run : A -> program (option V)) rate :
  (forall a, a \in items -> fails (run a) <= exp (- rate a)) ->
  fails (first_found items run) <= exp (- sum items rate).
Proof.
elim: items => /= [_|a rest IH each]; first by rewrite Ropp_0 exp_0 /fails /=; lra.
rewrite fails_or_else Ropp_plus_distr exp_plus.
apply: Rmult_le_compat; try exact: (proj1 (fails_bounds _)); first exact/each/mem_head.
by apply: IH => b there; apply: each; rewrite inE there orbT.
Qed.

Lemma fails_or_else_le p q : fails (or_else p q) <= fails p /\ fails (or_else p q) <= fails q.
Proof. by rewrite fails_or_else; have := fails_bounds p; have := fails_bounds q; nra. Qed.

Lemma fails_member (A : eqType) (items : seq A) (run : A -> program (option V)) a :
  a \in items -> fails (first_found items run) <= fails (run a).
Proof.
elim: items => //= b rest IH; have := fails_or_else_le (run b) (first_found rest run).
by move=> ? /predU1P [->|/IH]; lra.
Qed.

Lemma costs_or_else p q a b P :
  0 <= b -> costs n f p a P -> costs n f q b P -> costs n f (or_else p q) (a + b) P.
Proof.
move=> b0 first second; apply: costs_bind first _ => -[v|] ?.
  by apply: costs_return => //; lra.
by apply: costs_le second _; lra.
Qed.

Lemma costs_first_found (A : eqType) (items : seq A) (run : A -> program (option V)) c
    (P : option V -> Prop) :
  0 <= c -> P None -> (forall a, a \in items -> costs n f (run a) c P) ->
  costs n f (first_found items run) (INR (size items) * c) P.
Proof.
move=> c0 none; elim: items => /= [_|a rest IH each].
  by apply: costs_return => //; rewrite INR_0; lra.
rewrite S_INR Rmult_plus_distr_r Rmult_1_l Rplus_comm; apply: costs_or_else.
- exact/Rmult_le_pos/c0/pos_INR.
- exact/each/mem_head.
by apply: IH => b there; apply: each; rewrite inE there orbT.
Qed.
End Rules.
