(** What holds on every run of a program: laws of [bind], and a Hoare logic that counts queries. *)
From Coq Require Import FunctionalExtensionality Lra.
From Unateness Require Import Prelude.
From Unateness Require Export Definitions.Programs.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma bind_ext A B (p : program A) (k l : A -> program B) : k =1 l -> bind p k = bind p l.
Proof. by move/functional_extensionality->. Qed.

Lemma bindA A B C (p : program A) (k : A -> program B) (l : B -> program C) :
  bind (bind p k) l = bind p (fun a => bind (k a) l).
Proof. by elim: p => //= ? ? /functional_extensionality ->. Qed.

Section Always.
Variables (n : nat) (f : oracle).
Local Notation always := (always n f).

Lemma always_weaken A (p : program A) (P Q : A -> nat -> Prop) c :
  always p P c -> (forall a d, P a d -> Q a d) -> always p Q c.
Proof. by move=> + PQ; elim: p c => /= [a|x k IH|m k IH] c; [|case|]; auto. Qed.

Lemma always_bind A B (p : program A) (k : A -> program B) P Q c :
  always p P c -> (forall a d, P a d -> always (k a) Q d) -> always (bind p k) Q c.
Proof. by move=> + PQ; elim: p c => /= [a|x q IH|m q IH] c; [|case|]; auto. Qed.

Lemma always_check A (ok : bool) (p : program A) Q c :
  ok -> always p Q c -> always (check ok p) Q c.
Proof. by move->. Qed.

Lemma always_within A (p : program A) (q : R) :
  always p (fun _ d => INR d <= q)%R 0 -> within n f p q.
Proof.
rewrite -{2}(Rminus_0_r q) -[0%R]/(INR 0).
elim: p 0 => [a|x k IH|m k IH] c; cbn [always within]; first lra.
- by case=> ? /IH; rewrite S_INR /Rminus Ropp_plus_distr Rplus_assoc.
- by move=> H j /leP /H /IH.
Qed.

(** The invariant may speak of the number of turns that are left. *)
Lemma always_for A S V (I : nat -> S -> nat -> Prop) (items : seq A) s body after
    (Q : V -> nat -> Prop) c :
  I (size items) s c ->
  (forall k a s c, I k.+1 s c ->
     always (body a s) (fun r => match r with Next s' => I k s' | Done v => Q v end) c) ->
  (forall s c, I 0 s c -> always (after s) Q c) ->
  always (for_each items s body after) Q c.
Proof.
move=> + turn last; elim: items s c => /= [|a rest IH] s c; first exact: last.
by move/(turn _ a)/always_bind; apply=> -[s'|v] d //; apply: IH.
Qed.

(** The invariant may speak of the fuel, and must show that some is left. *)
Lemma always_while S V (I : nat -> S -> nat -> Prop) fuel s test body after
    (Q : V -> nat -> Prop) c :
  I fuel s c -> (forall s c, ~ I 0 s c) ->
  (forall k s c, I k.+1 s c -> always (test s) (fun go => if go
     then always (body s) (fun r => match r with Next s' => I k s' | Done v => Q v end)
     else always (after s) Q) c) ->
  always (while fuel s test body after) Q c.
Proof.
move=> + some turn; elim: fuel s c => [|k IH] s c; first by move/some.
move/turn/always_bind; apply=> -[] d // /always_bind; apply=> -[s'|v] e //; exact: IH.
Qed.

Lemma always_point k c : always (coin_point k) (fun x d => size x = k /\ d = c) c.
Proof. by elim: k => //= k IH j _; apply: always_bind IH _ => x d [<- ->]. Qed.

Lemma always_select items k c : k <= size items ->
  always (select items k) (fun t d => [/\ subseq t items, size t = k & d = c]) c.
Proof.
elim: items k => [[]|a rest IH k] // small j j_le; case: ltnP => jk.
- apply: always_bind (IH _ _) _ => [|t d [? ? ->] /=]; first by move: small => /=; lia.
  by rewrite eqxx; split=> //; lia.
- apply: always_weaken (IH _ _) _ => [|t d [sub ? ?]]; first lia.
  by split=> //; apply: subseq_trans sub (subseq_cons _ _).
Qed.

Lemma always_subset given k c : uniq given -> k <= size given ->
  always (coin_subset given k)
    (fun t d => [/\ {subset t <= given}, uniq t, size t = k & d = c]) c.
Proof.
move=> once small; apply: always_check; first by rewrite once.
apply: always_weaken (always_select _ _) _ => [|t d [sub ? ?]]; first by rewrite size_sort.
split=> //; last by rewrite (subseq_uniq sub) // sort_uniq.
by move=> i /(mem_subseq sub); rewrite mem_sort.
Qed.
End Always.
Arguments while : simpl never.
