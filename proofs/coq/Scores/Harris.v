(** Harris's inequality, and what it says of the distance to a monotone or a unate function. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Definitions.Edges.
From Unateness.Library Require Import Sums Averages Cube Flips.
From Unateness.Scores Require Import Points Distance.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Implicit Types (f g h : oracle) (x : point).

(** [g] does not fall when variable [i] leaves the value [low]. *)
Definition tends (n i : nat) (low : bool) g : Prop :=
  forall x, size x = n -> high x i = low -> g x -> g (across i x).

Lemma unate_tends n g i : unate n g -> i \in variables n -> exists low, tends n i low g.
Proof.
rewrite mem_variables; case: i => // i one_way inside.
have [low rises] := one_way i (ltP inside); exists low => x sized value.
have Ex : x = take i x ++ low :: drop i.+1 x.
  by rewrite -value /high /= -drop_nth ?cat_take_drop // sized.
have before : size (take i x) = i by rewrite size_take sized ifT.
move: (take i x) (drop i.+1 x) Ex before sized => s t -> before sized.
by rewrite -before across_cat; apply: rises.
Qed.

Lemma tends_tail n i low g b : tends n.+1 i.+2 low g -> tends n i.+1 low (fun x => g (b :: x)).
Proof.
move=> rises x sized value /(rises (b :: x)); rewrite /across flip_head addbF.
by apply; rewrite /= ?sized.
Qed.

Lemma tends_head n low g : tends n.+1 1 low g ->
  share (cube n) (fun x => g (low :: x)) <= share (cube n) (fun x => g (~~ low :: x)).
Proof.
move=> rises; apply: share_le => x /mem_cube sized /rises.
by rewrite (across_cat [::]); apply; rewrite /= ?sized.
Qed.

Lemma share_halves n (P : pred point) : share (cube n.+1) P =
  (share (cube n) (fun x => P (false :: x)) + share (cube n) (fun x => P (true :: x))) / 2.
Proof.
rewrite /share /average !cube_size [cube _]/= sum_cat !sum_map /= /point.
by field; apply: pow_nonzero; lra.
Qed.

(** Two functions that go opposite ways along each variable are negatively correlated. *)
Lemma harris n g h :
  (forall i, i \in variables n -> exists low, tends n i low g /\ tends n i (~~ low) h) ->
  share (cube n) (fun x => g x && h x) <= share (cube n) g * share (cube n) h.
Proof.
elim: n g h => [|n IH] g h opposed.
  by rewrite /share /average cube_size /= ind_and; lra.
have half b : share (cube n) (fun x => g (b :: x) && h (b :: x))
    <= share (cube n) (fun x => g (b :: x)) * share (cube n) (fun x => h (b :: x)).
  apply: IH => -[|i]; rewrite mem_variables // => inside.
  have [|low [up down]] := opposed i.+2; first by rewrite mem_variables.
  by exists low; split; apply: tends_tail.
have [//|low [/tends_head + /tends_head]] := opposed 1%N.
rewrite !share_halves; move: (half false) (half true); clear.
by case: low => /=; rewrite /point; nra.
Qed.

Lemma distance_and n f g : distance n f g =
  share (cube n) f + share (cube n) g - 2 * share (cube n) (fun x => f x && g x).
Proof.
rewrite distance_share /share /Rminus Ropp_mult_distr_l -average_scale -!average_add.
by apply: average_ext => x; case: (f x) (g x) => -[] /=; lra.
Qed.

Lemma share_shift n g s : share (cube n) (shift g s) = share (cube n) g.
Proof. exact: (average_flip n s (fun x => ind (g x))). Qed.

Lemma balanced n f s : (forall x, size x = n -> f (flip x s) = ~~ f x) -> share (cube n) f = 1 / 2.
Proof.
move=> negated; suff: share (cube n) (shift f s) + share (cube n) f = 1 by rewrite share_shift; lra.
rewrite -average_add -[RHS](cube_const n); apply: average_ext_in => x /mem_cube/negated.
by rewrite /shift => ->; case: (f x) => /=; lra.
Qed.

Lemma far_if_falling n f : share (cube n) f = 1 / 2 ->
  (forall i, i \in variables n -> tends n i true f) -> far_from_monotone n (1 / 2) f.
Proof.
move=> half falls g /monotoneP rises; rewrite distance_and.
have /harris : forall i, i \in variables n -> exists low, tends n i low f /\ tends n i (~~ low) g.
  move=> i vi; exists true; split=> [|x sized low gx]; first exact: falls.
  by apply: (rises _ i); rewrite ?size_across ?acrossK ?high_across ?low // sized -mem_variables.
by rewrite half; lra.
Qed.

(** A balanced function that does not change when all variables flip is far from unate. *)
Lemma far_if_even n f : share (cube n) f = 1 / 2 ->
  (forall x, size x = n -> f (flip x (variables n)) = f x) -> far n (1 / 5) f.
Proof.
move=> half even g one_way; pose h := shift g (variables n).
have /harris : forall i, i \in variables n -> exists low, tends n i low g /\ tends n i (~~ low) h.
  move=> i vi; have [low rises] := unate_tends one_way vi; exists low; split=> // x sized value.
  rewrite /h /shift /across flipC; apply: rises; first by rewrite size_flip.
  by rewrite high_flip value sized -mem_variables vi addbT negbK.
have: distance n g h <= distance n f g + distance n f g.
  rewrite !distance_share -[Z in _ + Z](share_shift n _ (variables n)).
  apply: Rle_trans (share_or _ _ _); apply: share_le => x /mem_cube/even.
  by rewrite /h /shift => ->; case: (f x) (g x) (g (flip _ _)) => -[] [].
have: share (cube n) (fun x => f x && g x) <= share (cube n) f by apply: share_le => x _ /andP [].
have: share (cube n) (fun x => f x && g x) <= share (cube n) g by apply: share_le => x _ /andP [].
rewrite !distance_and share_shift half.
move: (share _ g) (share _ (fun x => f x && g x)) (share _ (fun x => g x && h x)); clear.
move=> p both twice *; apply: Rnot_lt_le => near.
have: 0 <= (p - 3 / 10) * (7 / 10 - p) by apply: Rmult_le_pos; lra.
lra.
Qed.
