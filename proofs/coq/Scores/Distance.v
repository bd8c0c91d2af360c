(** Negating variables, which takes unate functions to monotone ones, and the distance to those. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Definitions.Edges Definitions.Graphs.
From Unateness.Library Require Import Sums Averages Cube Flips Numbers.
From Unateness.Scores Require Import Points Sorting.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** The edges whose direction along each variable [i] is [way i]. *)
Definition sloped (f : oracle) (way : nat -> direction) : graph :=
  fun x i => directed f (way i) x i.

Definition rising_on (s : seq nat) (i : nat) := if i \in s then MONOTONE else ANTI_MONOTONE.

Definition shift (f : oracle) (s : seq nat) : oracle := fun x => f (flip x s).

Lemma distance_share n f g : distance n f g = share (cube n) (fun x => f x != g x).
Proof.
rewrite /share /average cube_size; congr (_ / _); elim: (cube n) => //= x s <-.
by case: (f x) (g x) => -[] /=; rewrite ?S_INR; lra.
Qed.

Lemma anti_monotone_shift f s x i : (0 < i <= size x)%N ->
  anti_monotone_graph (shift f s) x i = sloped f (rising_on s) (flip x s) i.
Proof.
move=> inside; have /andP [i0 _] := inside.
rewrite /anti_monotone_graph /sloped /directed /bichromatic /shift flipC; congr (_ && _).
rewrite /has_sign /rising_on !highE // high_flip inside.
by case: (high x i) (i \in s) (f _) => -[] [].
Qed.

Lemma monotoneP n g : monotone n g <->
  forall x i, size x = n -> high x i -> g (across i x) -> g x.
Proof.
rewrite /monotone /directed /bichromatic /has_sign; split=> mono x i sized.
  move=> up; have inside := high_range up; have /andP [i0 _] := inside.
  have := mono x i sized; rewrite mem_variables -sized highE // up /across => /(_ inside).
  by case: (g x) (g (flip _ _)) => -[].
rewrite mem_variables -sized => inside; have /andP [i0 _] := inside.
have := mono (across i x) i; have := mono x i sized.
rewrite size_across acrossK high_across // highE // /across => + /(_ sized).
by case: (high x i) (g x) (g (flip _ _)) => -[] [] //=; auto.
Qed.

Lemma unate_shift n g s : monotone n g -> unate n (shift g s).
Proof.
move/monotoneP=> mono i _; exists (i.+1 \in s) => before after <- sized.
rewrite -[length before]/(size before) -[@app]/@cat in sized *.
have := mono (flip (before ++ ~~ ((size before).+1 \in s) :: after) s) (size before).+1.
rewrite {1}/across flipC -/(across _ _) across_cat negbK; apply.
  by rewrite size_flip -sized -[length _]/(size _) !size_cat.
by rewrite high_flip high_cat size_cat /=; case: (_ \in _) => //=; lia.
Qed.

Lemma far_shift n eps f s : far n eps f -> far_from_monotone n eps (shift f s).
Proof.
move=> away g /(unate_shift s)/away; rewrite !distance_share /share -(average_flip n s).
by under average_ext do rewrite /shift flipK.
Qed.

(** Sorting along all the variables gives a monotone function. *)
Lemma far_le_gap n eps f L : far_from_monotone n eps f -> {subset variables n <= L} ->
  eps <= gap n (fun x => ind (f x)) (sort_all L (fun x => ind (f x))).
Proof.
move=> away full; have := sort_all_boolean L (boolean_ind f).
set u := sort_all L _ => bu; apply: Rle_trans (away (fun x => at_least (u x) 1) _) _.
  apply/monotoneP => x i sized up /at_leastP low; apply/at_leastP/(Rle_trans _ _ _ low).
  by apply: sort_all_rises (up); left; rewrite full // mem_variables -sized high_range.
rewrite distance_share; apply: average_le => x _.
by case: at_leastP; case: (bu x) => ->; case: (f x) => /=; split_Rabs; lra.
Qed.

(** For each variable, the direction whose edges weigh less by [w]. *)
Lemma lesser_way n (w : nat -> direction -> R) : exists s,
  {in variables n, forall i, w i (rising_on s i) = Rmin (w i MONOTONE) (w i ANTI_MONOTONE)}.
Proof.
exists [seq i <- variables n | at_least (w i ANTI_MONOTONE) (w i MONOTONE)] => i vi.
by rewrite /rising_on mem_filter vi andbT; case: at_leastP => ?; min_max; lra.
Qed.
