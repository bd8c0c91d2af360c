(** Given the signatures so far, a query with many new blockers rarely fits a term. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Numbers Bounds.
From Unateness.LowerBound Require Import Products Vectors Runs Cells Frames Balance.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma take_filter_less T (P Q : pred T) s m : (forall a, Q a -> P a) ->
  all Q (take m (filter P s)) -> take m (filter Q s) = take m (filter P s).
Proof.
move=> QP; elim: s m => // a s IH [|m] /=; first by rewrite !take0.
case: (boolP (P a)) => [_ /= /andP [-> /IH <-] //|/(contra (QP a)) /negbTE ->].
exact: IH.
Qed.

Definition holders (H : transcript (seq nat)) (i : nat) : seq point :=
  [seq e.1 | e <- H & i \in (e.2 : seq nat)].

Section Survival.
Variables (n N w : nat) (rho : nat -> role).
Hypothesis w0 : (0 < w)%N.
Notation p := (/ INR w).
Notation over_terms := (average (vectors (terms n w) N)).

(** An event that grows with the members of [K] makes a term no likelier to miss them all. *)
Lemma misses_all (K : seq nat) (A : (nat -> bool) -> bool) : uniq K ->
  (forall j, j \in K -> (j < n)%N /\ forall t, A (put t j false) -> A (put t j true)) ->
  share (terms n w) (fun t => A t && all (fun j => ~~ t j) K)
    <= (1 - p) ^ size K * share (terms n w) A.
Proof.
have rate := rate_bounds w0; elim: K => /= [_ _|j K IH /andP [new once] grows].
  by rewrite Rmult_1_l; apply: average_mono => t; rewrite andbT; apply: Rle_refl.
rewrite Rmult_assoc; apply: Rle_trans (Rmult_le_compat_l _ _ _ _ (IH once _)); first last.
- by move=> k there; apply: grows; rewrite inE there orbT.
- lra.
have [inside up] := grows j (mem_head _ _).
rewrite -average_scale; apply: (@redraw_le _ (coin w) isT _ _ _ _ inside) => t.
have rest b : all (fun k => ~~ put t j b k) K = all (fun k => ~~ t k) K.
  by apply: eq_in_all => k there; rewrite put_other //; apply: contraNneq new => <-.
rewrite !average_coin // !put_same !rest /= andbF; move: (p) rate (up t); clear=> r rate.
by case: (A _) (A _) (all _ _) => -[] [] /= up; try nra; have := up isT.
Qed.

(** A new blocker of [x] blocks none of the earlier points. *)
Lemma blocker_spares xs x j : is_new xs x j -> blocks (rho j) (nth false x j) ->
  all (fun y => ~~ blocks (rho j) (nth false y j)) xs.
Proof.
move=> new /andP [_ wrong]; have : ~~ has (fun y => nth false y j == nth false x j) xs.
  move: new; rewrite /is_new /varies /=; case: (nth false x j) => /=.
    by rewrite (eq_has (fun y => eqb_id (nth false y j))); case: (has _ _) (has _ _) => -[].
  by rewrite (eq_has (fun y => eqbF_neg (nth false y j))); case: (has _ _) (has _ _) => -[].
rewrite -all_predC; apply: sub_all => y; move: wrong; rewrite /blocks /=.
by case: (rho j) (nth false x j) (nth false y j) => -[] [] [] [].
Qed.

Lemma add_blocker H T i t j : all (fun y => ~~ blocks (rho j) (nth false y j)) (holders H i) ->
  agrees (signature n N rho (put T i (put t j false))) H ->
  agrees (signature n N rho (put T i (put t j true))) H.
Proof.
rewrite all_map all_filter => spared same.
have /andP := conj spared same; rewrite -all_predI; apply: sub_all => -[y s] /= /andP [+ /eqP sE].
rewrite -sE => {}spared; apply/eqP/take_filter_less => [k|].
  rewrite /put; case: (k == i) => //; apply: sub_all => m.
  by case: (m == j).
apply/allP => k there; move: (signature_fits there); rewrite /put; case: eqP => // ki.
rewrite ki in there; have /negbTE {}spared := implyP spared there; apply: sub_all => m.
by case: eqP => // ->; rewrite spared.
Qed.

Lemma survival H i x : (i < N)%N ->
  over_terms (fun T => ind (agrees (signature n N rho T) H) * ind (fits n rho (T i) x))
    <= over_terms (fun T => ind (agrees (signature n N rho T) H)
         * (1 - p) ^ size (blockers n rho (holders H i) x)).
Proof.
move=> inside; apply: (redraw_le (terms_gt0 n w) inside) => T.
rewrite average_scale_r Rmult_comm; apply: Rle_trans (misses_all _ _) => [||j].
- apply: average_mono => t; rewrite -ind_and put_same; apply: ind_le => /andP [-> fit].
  rewrite /= all_filter; apply: sub_all fit => j /=.
  by case: (t j) (blocks _ _) => -[]; rewrite ?andbF ?implybT.
- exact/filter_uniq/iota_uniq.
rewrite mem_filter mem_upto => /andP [/andP [new blocking] ->]; split=> // t.
exact/add_blocker/blocker_spares/blocking.
Qed.
End Survival.
