(** Query bounds that add up: [costs] is [always] for a program that may start at any count. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness Require Export Definitions.Programs.
From Unateness.Library Require Import Always Sums Numbers Bounds Averages Chance.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Costs.
Variables (n : nat) (f : oracle).
Local Notation costs := (costs n f).

Lemma costs_within A (p : program A) q P : costs p q P -> within n f p q.
Proof.
by move/(_ 0%N)=> runs; apply/always_within/(always_weaken runs) => ? d; rewrite INR_0; lra.
Qed.

Lemma within_costs A (p : program A) q (P : A -> Prop) :
  within n f p q -> always n f p (fun a _ => P a) 0 -> costs p q P.
Proof.
move=> cheap runs c; apply: always_and (within_always c cheap).
by apply: always_weaken (always_shift c runs) _ => a d [].
Qed.

Lemma always_costs A (p : program A) q (P : A -> Prop) :
  always n f p (fun a d => P a /\ INR d <= q) 0 -> costs p q P.
Proof.
move=> runs; apply: within_costs; first apply: always_within.
  by apply: always_weaken runs _ => a d [].
by apply: always_weaken runs _ => a d [].
Qed.

Lemma costs_weaken A (p : program A) q r (P Q : A -> Prop) :
  costs p q P -> q <= r -> (forall a, P a -> Q a) -> costs p r Q.
Proof. by move=> runs ? PQ c; apply: always_weaken (runs c) _ => a d [/PQ]; split=> //; lra. Qed.

Lemma costs_le A (p : program A) q r P : costs p q P -> q <= r -> costs p r P.
Proof. by move=> runs ?; apply: costs_weaken runs _ _. Qed.

Lemma costs_return A (a : A) q (P : A -> Prop) : 0 <= q -> P a -> costs (Return a) q P.
Proof. by move=> ? ? c; split=> //; lra. Qed.

Lemma costs_check A (ok : bool) (p : program A) q P : ok -> costs p q P -> costs (check ok p) q P.
Proof. by move->. Qed.

(** The continuation gets what is left of the budget. *)
Lemma costs_bind A B (p : program A) (k : A -> program B) q r P Q :
  costs p q P -> (forall a, P a -> costs (k a) (r - q) Q) -> costs (bind p k) r Q.
Proof.
move=> first rest c; apply: always_bind (first c) _ => a d [/rest runs ?].
by apply: always_weaken (runs d) _ => b e [? ?]; split=> //; lra.
Qed.

Lemma costs_query x : size x = n -> costs (query x) 1 (fun v => v = f x).
Proof. by move=> ? c; do 2!split=> //; rewrite S_INR; lra. Qed.

Lemma costs_point k : costs (coin_point k) 0 (fun x => size x = k).
Proof.
by move=> c; apply: always_weaken (always_point _ _ _ _) _ => x d [-> ->]; split=> //; lra.
Qed.

Lemma costs_index k : (0 < k)%N -> costs (coin_index k) 0 (fun i => (0 < i <= k)%N).
Proof. by move=> k0 c; apply: always_check => // j ?; split; [lia|lra]. Qed.

Lemma costs_subset given k : uniq given -> (k <= size given)%N ->
  costs (coin_subset given k) 0 (fun t => [/\ {subset t <= given}, uniq t & size t = k]).
Proof.
move=> once small c; apply: always_weaken (always_subset _ _ _ once small) _.
by move=> t d [? ? ? ->]; split=> //; lra.
Qed.

(** A loop with an invariant [I], whose turn for the item [a] costs [q a]. *)
Lemma costs_for_sum (A : eqType) S V (I : S -> Prop) (q : A -> R) items s body after r
    (Q : V -> Prop) :
  I s -> (forall a, 0 <= q a) -> sum items q <= r ->
  (forall a s, a \in items -> I s ->
     costs (body a s) (q a) (fun t => match t with Next s' => I s' | Done v => Q v end)) ->
  (forall s, I s -> costs (after s) (r - sum items q) Q) ->
  costs (for_each items s body after) r Q.
Proof.
move=> + q0; elim: items s r => /= [|a rest IH] s r Is enough turn last.
  by apply: costs_le (last _ Is) _; lra.
apply: costs_bind (turn _ _ (mem_head _ _) Is) _ => -[s'|v] post; last first.
  by apply: costs_return => //; have := sum_ge0 rest q0; lra.
apply: IH => // [|b u there|u /last /costs_le]; [lra| |by apply; lra].
by apply: turn; rewrite inE there orbT.
Qed.

Lemma costs_for (A : eqType) S V (I : S -> Prop) q (items : seq A) s body after r (Q : V -> Prop) :
  I s -> 0 <= q -> INR (size items) * q <= r ->
  (forall a s, a \in items -> I s ->
     costs (body a s) q (fun t => match t with Next s' => I s' | Done v => Q v end)) ->
  (forall s, I s -> costs (after s) (r - INR (size items) * q) Q) ->
  costs (for_each items s body after) r Q.
Proof. by rewrite -sum_const => Is q0; apply: costs_for_sum. Qed.

Lemma costs_gather (A B : eqType) (items : seq A) body q (P : B -> Prop) :
  (forall a, a \in items -> costs (body a) q (fun r => if r is Some b then P b else True)) ->
  costs (gather items body) (INR (size items) * q)
    (fun s => (size s <= size items)%N /\ forall b, b \in s -> P b).
Proof.
elim: items => /= [_|a rest IH each]; first by apply: costs_return => //; rewrite INR_0; lra.
apply: costs_bind (each _ (mem_head _ _)) _ => r Pr.
apply: costs_bind (IH _) _ => [b there|s [short Ps]]; first by apply: each; rewrite inE there orbT.
apply: costs_return; first by rewrite S_INR; lra.
by case: r Pr => [b Pb|_]; split=> //; [move=> c /predU1P [->|/Ps]|apply: leqW].
Qed.
End Costs.

Lemma costs_negated n f A (p : program A) q P :
  costs n (negation f) p q P -> costs n f (negated p) q P.
Proof. by move=> runs c; apply: always_negated. Qed.
