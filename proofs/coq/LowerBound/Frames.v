(** The cells, from Talagrand's random terms on a hidden half of the variables. The role (a, r) of
    a variable says whether it is an address variable, and which value a term then asks of it. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Cells.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Notation role := (bool * bool)%type.

Definition roles : seq role := [:: (false, false); (false, true); (true, false); (true, true)].

Definition blocks (r : role) (b : bool) : bool := r.1 && (b != r.2).

Lemma average_roles g : average roles g
  = (g (false, false) + g (false, true) + g (true, false) + g (true, true)) / 4.
Proof. by rewrite /average /= /INR; lra. Qed.

(** A term holds each variable with probability 1/w. *)
Definition coin (w : nat) : seq bool := true :: nseq w.-1 false.

Notation terms n w := (vectors (coin w) n).

Lemma average_coin w g : (0 < w)%N ->
  average (coin w) g = / INR w * g true + (1 - / INR w) * g false.
Proof.
case: w => // w _; rewrite /average /= size_nseq S_INR (_ : sum _ _ = INR w * g false).
  by field; have := pos_INR w; lra.
by elim: w => /= [|w ->]; rewrite ?S_INR ?INR_0; ring.
Qed.

Lemma terms_gt0 n w : (0 < size (terms n w))%N. Proof. exact: vectors_gt0. Qed.

Lemma rate_bounds w : (0 < w)%N -> 0 < / INR w <= 1.
Proof.
by move=> /INR_ge1 ?; rewrite -[/ _]Rmult_1_l; split; [apply: div_gt0|apply: div_le]; lra.
Qed.

Section Frame.
Variables (n N : nat) (rho : nat -> role).

Definition data (k : nat) : bool := (k < n)%N && ~~ (rho k).1.

Definition fits (t : nat -> bool) (x : point) : bool :=
  all (fun j => ~~ (t j && blocks (rho j) (nth false x j))) (upto n).

Variable T : nat -> nat -> bool.

Definition fitting (x : point) : seq nat := [seq i <- upto N | fits (T i) x].

(** The first two terms that [x] fits. *)
Definition signature (x : point) : seq nat := take 2 (fitting x).

Lemma data_lt k : data k -> (k < n)%N. Proof. by case/andP. Qed.

Lemma signature_fits x i : i \in signature x -> fits (T i) x.
Proof. by move/mem_take; rewrite mem_filter => /andP []. Qed.

Lemma signature_lt x i : i \in signature x -> (i < N)%N.
Proof. by move/mem_take; rewrite mem_filter mem_upto => /andP []. Qed.

Lemma size_signature x : (size (signature x) <= 2)%N.
Proof. by rewrite size_take; case: ltnP. Qed.

Lemma signature_data x y k : ~~ (rho k).1 -> (forall j, j != k -> nth false x j = nth false y j) ->
  signature x = signature y.
Proof.
move=> /negbTE free same; congr take; apply: eq_filter => i; apply: eq_all => j.
by case: (eqVneq j k) => [->|/same -> //]; rewrite /blocks free.
Qed.

Lemma oriented_unate o L : unate n (labelled data signature (orient data o \o L)).
Proof.
move=> k _; exists (if (rho k).1 then ~~ (rho k).2 else o k) => before after sized _.
pose x b := before ++ b :: after; rewrite -!/(x _) /labelled.
have here b : nth false (x b) k = b by rewrite nth_cat -sized ltnn subnn.
have same b c j : j != k -> nth false (x b) j = nth false (x c) j.
  rewrite !nth_cat -sized -[length _]/(size before) neq_ltn => /orP [-> //|/subnSK <-].
  by case: ifP.
case: (boolP (rho k).1) => [address|free]; last first.
  rewrite (signature_data free (same _ (~~ o k))); case: (signature _) => [|i []] //=.
  rewrite /literal /=; case: (eqVneq (L i).1 k) => [->|/(same _ (~~ o k)) -> //].
  by rewrite !here; case: (data k) (o k) => -[].
have : {subset fitting (x (~~ (rho k).2)) <= fitting (x (~~ ~~ (rho k).2))}.
  move=> i; rewrite !mem_filter => /andP [+ ->]; rewrite andbT; apply: sub_all => j.
  case: (eqVneq j k) => [-> _|/(same _ (~~ ~~ (rho k).2)) -> //].
  by rewrite here negbK /blocks eqxx !andbF.
have : uniq (fitting (x (~~ (rho k).2))) by apply/filter_uniq/iota_uniq.
move=> + sub => /uniq_leq_size /(_ sub); move: sub; rewrite /signature.
case: (fitting _) => [|i s] //; case: (fitting _) => [|j [|? ?]] //; case: s => //=.
move=> /(_ i (mem_head _ _)); rewrite inE => /eqP <- _; rewrite /literal /=.
by case: (eqVneq (L i).1 k) => [->|/(same _ (~~ ~~ (rho k).2)) -> //]; rewrite /data address andbF.
Qed.
End Frame.
