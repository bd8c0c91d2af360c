(** Loops that stop at the first turn with an answer, as the three loops of Figure 10 do. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Chance.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Fixpoint first_of {A V} (items : seq A) (turn : A -> program (option V)) : program (option V) :=
  if items is a :: rest then
    let* answer := turn a in if answer is Some v then Return (Some v) else first_of rest turn
  else Return None.

Lemma for_each_first A V W (items : seq A) body (turn : A -> program (option V)) (wrap : V -> W) w :
  (forall a, body a tt = let* answer := turn a in
                         Return (if answer is Some v then Done (wrap v) else Next tt)) ->
  for_each items tt body (fun=> Return w)
    = let* answer := first_of items turn in Return (if answer is Some v then wrap v else w).
Proof.
by move=> same; elim: items => //= a rest IH; rewrite same !bindA; apply: bind_ext => -[].
Qed.

(** [p] costs at most [w], and [extra] more if it answers. An answer satisfies [P]. *)
Definition pays n f {V} (p : program (option V)) (w extra : R) (P : V -> Prop) := forall c,
  always n f p (fun answer d =>
    if answer is Some v then P v /\ INR d <= INR c + w + extra else INR d <= INR c + w) c.

Lemma pays_first n f A V (items : seq A) (p : program (option V)) w extra P : 0 <= w ->
  pays n f p w extra P -> pays n f (first_of items (fun=> p)) (INR (size items) * w) extra P.
Proof.
move=> w0 turn; elim: items => [|a rest IH] c; first by rewrite /= INR_0; lra.
rewrite [size _]/= S_INR; have ? := Rmult_le_pos _ _ (pos_INR (size rest)) w0.
apply: always_bind (turn c) _ => -[v d [? ?]|d ?]; first by split=> //; lra.
by apply: always_weaken (IH d) _ => -[v e [? ?]|e ?]; [split=> //|]; lra.
Qed.

Section Chances.
Variables (f : oracle) (V : Type).
Implicit Type p : program (option (option V)).

(** The chances of no answer, and of the answer "fail". *)
Definition goes_on p := chance f p (fun answer => ~~ answer).
Definition gives_up p := chance f p (fun answer => if answer is Some None then true else false).

Lemma goes_on_bounds p : 0 <= goes_on p <= 1. Proof. exact: chance_bounds. Qed.
Lemma gives_up_bounds p : 0 <= gives_up p <= 1. Proof. exact: chance_bounds. Qed.

Lemma goes_on_cons A a (rest : seq A) turn :
  goes_on (first_of (a :: rest) turn) = goes_on (turn a) * goes_on (first_of rest turn).
Proof.
rewrite {1 2}/goes_on chance_bind chance_mean -mean_scale_r.
by apply: mean_ext => -[v|] /=; rewrite ?Rmult_0_l ?Rmult_1_l.
Qed.

Lemma gives_up_cons A a (rest : seq A) turn : gives_up (first_of (a :: rest) turn)
  = gives_up (turn a) + goes_on (turn a) * gives_up (first_of rest turn).
Proof.
rewrite /gives_up /goes_on; cbn [first_of]; rewrite chance_bind !(chance_mean _ (turn a)).
by rewrite -mean_scale_r -mean_add; apply: mean_ext => -[[v|]|] /=; ring.
Qed.

Lemma goes_on_repeated A (items : seq A) p :
  goes_on (first_of items (fun=> p)) = goes_on p ^ size items.
Proof. by elim: items => // a rest IH; rewrite goes_on_cons IH. Qed.

Lemma gives_up_repeated A (items : seq A) p :
  gives_up (first_of items (fun=> p)) <= INR (size items) * gives_up p.
Proof.
elim: items => [|a rest IH]; first by rewrite /gives_up /= INR_0; lra.
rewrite gives_up_cons [size _]/= S_INR.
by have := goes_on_bounds p; have := gives_up_bounds (first_of rest (fun=> p)); nra.
Qed.

(** However long the loop, it gives up no more often than a turn that answers does. *)
Lemma gives_up_race A (items : seq A) p :
  gives_up (first_of items (fun=> p)) * (1 - goes_on p) <= gives_up p.
Proof.
elim: items => [|a rest IH]; first by have := gives_up_bounds p; rewrite {3}/gives_up /=; lra.
by rewrite gives_up_cons; have := goes_on_bounds p; nra.
Qed.

(** Turn k rarely goes on, and no turn up to it gives up often. *)
Lemma first_of_succeeds (turn : nat -> program (option (option V))) k N e : (k < N)%N ->
  (forall j, (j <= k)%N -> gives_up (turn j) <= e) ->
  gives_up (first_of (iota 0 N) turn) + goes_on (first_of (iota 0 N) turn)
    <= INR k.+1 * e + goes_on (turn k).
Proof.
have total p : gives_up p + goes_on p <= 1.
  by rewrite /gives_up /goes_on !chance_mean -mean_add; apply: mean_le_const => -[[v|]|] /=; lra.
move=> kN rare; rewrite -[k in turn k]add0n.
have {rare} : forall j, (0 <= j <= 0 + k)%N -> gives_up (turn j) <= e by [].
elim: k N 0%N kN => [|k IH] [|N] // first kN rare; rewrite [iota _ _]/= gives_up_cons goes_on_cons;
  have := rare first; rewrite leqnn leq_addr => /(_ isT);
  set p := first_of _ _; have := goes_on_bounds (turn first).
  by have := total p; rewrite addn0 S_INR INR_0; nra.
have /(IH _ _ kN) : forall j, (first < j <= first.+1 + k)%N -> gives_up (turn j) <= e.
  by move=> j /andP [/ltnW low high]; apply: rare; rewrite low -addSnnS.
by have := goes_on_bounds p; have := gives_up_bounds p; rewrite -/p addSnnS (S_INR k.+1); nra.
Qed.
End Chances.
