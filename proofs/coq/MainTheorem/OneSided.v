(** A unate function has no violation. So a tester whose violations are true never rejects one. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Always Sums Mean Chance Costs Flips.
From Unateness Require Import Definitions.Edges Scores.Points.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma unate_direction n f i : unate n f -> i \in variables n ->
  exists d, forall x, size x = n -> ~~ directed f d x i.
Proof.
rewrite mem_variables; case: i => // i /(_ i) + /= inside => /(_ (ltP inside)) [low rises].
exists (if low then MONOTONE else ANTI_MONOTONE) => x size_x.
rewrite -size_x in inside; have size_before := size_takel (ltnW inside).
have := cat_take_drop i x; rewrite (drop_nth false) //.
move: (take i x) (drop i.+1 x) size_before => before after size_before xE.
have /(rises before after size_before) : size (before ++ low :: after) = n.
  by rewrite -size_x -xE !size_cat.
rewrite /directed /bichromatic /has_sign /bit /=; move: (nth false x i) xE => b <-.
rewrite -size_before -/(across _ _) across_cat.
by case: (low); case: b => /=; case: (f _); case: (f _) => //; apply.
Qed.

Lemma unate_no_violation n f result : unate n f -> sound n f result -> result = None.
Proof.
case: result => // -[i x y] /unate_direction none /and5P [/none [d never]].
by move=> /eqP /never + /eqP /never; case: (d) => [/negbTE ->|_ /negbTE ->].
Qed.

Lemma never_rejects n f p q : costs n f p q (sound n f) -> unate n f -> chance f p isSome = 0.
Proof.
by move=> /(_ 0%N) runs /unate_no_violation none; apply: chance_never runs _ => r d [/none ->].
Qed.
