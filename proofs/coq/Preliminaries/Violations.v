(** Sorting found edges by direction, and looking for a violation among them. *)
From Unateness Require Import Prelude Library.Always Library.Mean Library.Flips Definitions.Edges.
Set Implicit Arguments. Unset Strict Implicit.

Section Violations.
Variables (n : nat) (f : oracle).

(** What [by_variable] returns. *)
Definition signed (d : direction) (edges : seq edge) : seq edge :=
  [seq e <- edges | has_sign f d (edge_point e) (edge_variable e)].

(** Some edge of [found] has the sign [d], and lies along a member of [wanted]. *)
Definition finds (d : direction) (wanted : seq nat) (found : seq edge) : bool :=
  has (has_edge f d found) wanted.

Lemma signed_cat d a b : signed d (a ++ b) = signed d a ++ signed d b.
Proof. exact: filter_cat. Qed.

Lemma has_edge_cat d a b i : has_edge f d (a ++ b) i = has_edge f d a i || has_edge f d b i.
Proof. exact: has_cat. Qed.

Lemma finds_nil d wanted : finds d wanted [::] = false.
Proof. exact: has_pred0. Qed.

Lemma finds_cat d wanted a b : finds d wanted (a ++ b) = finds d wanted a || finds d wanted b.
Proof. by rewrite /finds -has_predU; apply: eq_has => i; apply: has_edge_cat. Qed.

Lemma mem_signed d edges i : (i \in map edge_variable (signed d edges)) = has_edge f d edges i.
Proof.
elim: edges => //= e rest <-; case: (eqVneq (edge_variable e) i) => [<-|other] /=.
  by case: ifP; rewrite //= mem_head.
by case: ifP; rewrite //= inE eq_sym (negbTE other).
Qed.

Lemma edge_along_sub (s t : seq nat) edges :
  {subset s <= t} -> all (edge_along n f s) edges -> all (edge_along n f t) edges.
Proof. by move=> st; apply: sub_all => e /and4P [? /st ? ? ?]; apply/and4P. Qed.

Lemma by_variable_runs given edges d c : all (edge_along n f given) edges ->
  always n f (by_variable edges d) (fun r e => r = signed d edges /\ e = c + size edges) c.
Proof.
elim: edges c => [c _|e rest IH c]; first by split; rewrite ?addn0.
case/andP=> /and4P [/eqP inside _ + _] /(IH c.+1) others.
rewrite mem_variables /by_variable /= => /andP [-> _]; split=> //=.
apply: always_bind others _ => r q [-> ->] /=; split; last by rewrite addSnnS.
by rewrite /has_sign /bit; case: (d); case: (_ == _).
Qed.

Lemma mean_by_variable edges d g : mean f (by_variable edges d) g = g (signed d edges).
Proof. by apply: mean_gather_filter => e h; rewrite mean_check; case: d. Qed.

Lemma look_up_mem edges i : i \in map edge_variable edges -> Edge (look_up edges i) i \in edges.
Proof.
rewrite /look_up; elim/last_ind: edges => // rest [x j] IH.
rewrite map_rcons filter_rcons !mem_rcons !inE /= (eq_sym i).
by case: (eqVneq j i) => [-> _|_ /IH ->]; rewrite ?map_rcons ?last_rcons ?eqxx ?orbT.
Qed.

Lemma violation_in_sound s t a b : all (edge_along n f s) a -> all (edge_along n f t) b ->
  sound n f (violation_in (signed MONOTONE a) (signed ANTI_MONOTONE b)).
Proof.
move=> /allP in_a /allP in_b; rewrite /violation_in; case E: (set_of _) => [|i rest] //.
have := mem_head i rest; rewrite -E mem_set_of mem_filter => /andP [/look_up_mem + /look_up_mem].
rewrite !mem_filter /= /directed /= => /andP [-> /in_b /and4P [/= -> _ -> ->]].
by case/andP=> /= -> /in_a /and4P [/= -> _ _ ->].
Qed.

Lemma violation_in_found a b i : has_edge f MONOTONE a i -> has_edge f ANTI_MONOTONE b i ->
  isSome (violation_in (signed MONOTONE a) (signed ANTI_MONOTONE b)).
Proof.
rewrite -!mem_signed /violation_in => rises falls; set both := set_of _.
suff : i \in both by case: (both).
by rewrite mem_set_of mem_filter rises falls.
Qed.
End Violations.
