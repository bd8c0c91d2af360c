(** Sorting a real function on the cube along its variables, and how far that moves it. *)
From Coq Require Import Lra FunctionalExtensionality.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Sums Averages Cube Flips.
From Unateness.Scores Require Import Points.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Implicit Types (u v : point -> R) (x : point) (i j : nat) (L K : seq nat).

Definition sort_along i u x : R := (if high x i then Rmax else Rmin) (u x) (u (across i x)).
Definition sort_all L u : point -> R := foldl (fun v i => sort_along i v) u L.

(** On each edge along [i], [u] at the lower end is at most [v] at the upper end. *)
Definition under i u v : Prop := forall x, high x i -> u (across i x) <= v x.
Definition rises i u : Prop := under i u u.
Definition boolean u : Prop := forall x, u x = 0 \/ u x = 1.

Ltac min_max := rewrite /Rmin /Rmax; repeat case: Rle_dec => ?.

Lemma boolean_ind (f : oracle) : boolean (fun x => ind (f x)).
Proof. by move=> x; case: (f x); [right|left]. Qed.

Lemma sort_along_boolean i u : boolean u -> boolean (sort_along i u).
Proof. by move=> bu x; rewrite /sort_along; case: (high x i); min_max. Qed.

Lemma sort_all_boolean L u : boolean u -> boolean (sort_all L u).
Proof. by elim: L u => //= i L IH u /(sort_along_boolean i)/IH. Qed.

Lemma sort_all_cat L K u : sort_all (L ++ K) u = sort_all K (sort_all L u).
Proof. exact: foldl_cat. Qed.

Lemma sort_along_upper i u x : high x i -> sort_along i u x = Rmax (u x) (u (across i x)).
Proof. by rewrite /sort_along => ->. Qed.

Lemma sort_along_lower i u x : high x i ->
  sort_along i u (across i x) = Rmin (u x) (u (across i x)).
Proof. by move=> up; rewrite /sort_along acrossK (negbTE (high_lower up)) Rmin_comm. Qed.

Lemma sort_along_rises i u : rises i (sort_along i u).
Proof. by move=> x up; rewrite sort_along_lower // sort_along_upper //; min_max; lra. Qed.

Lemma sort_along_id i u : rises i u -> sort_along i u = u.
Proof.
move=> up; apply: functional_extensionality => x; rewrite /sort_along.
case: ifP => [/up|low]; first by min_max; lra.
by case: (high_upper (negbT low)) => [->|/up]; rewrite ?acrossK; min_max; lra.
Qed.

Lemma sort_all_id L u : {in L, forall i, rises i u} -> sort_all L u = u.
Proof.
elim: L => //= i L IH up; rewrite sort_along_id; last by apply: up; rewrite mem_head.
by apply: IH => j jL; apply: up; rewrite inE jL orbT.
Qed.

Lemma sort_along_under i j u v : j != i -> under j u v ->
  under j (sort_along i u) (sort_along i v).
Proof.
move=> ji uv x up; have := uv x up; have := uv (across i x).
rewrite /sort_along (acrossC i j) !high_across_other // 1?eq_sym // => /(_ up).
by case: (high x i); min_max; lra.
Qed.

Lemma sort_all_under L j u v : j \notin L -> under j u v -> under j (sort_all L u) (sort_all L v).
Proof.
by elim: L u v => //= i L IH u v; rewrite inE => /norP [ji jL] /(sort_along_under ji)/IH; apply.
Qed.

Lemma sort_all_rises L j u : j \in L \/ rises j u -> rises j (sort_all L u).
Proof.
elim: L u => [u []|i L IH u] //=; rewrite inE => either; apply: IH.
case: (eqVneq j i) either => [-> _|ji [|/(sort_along_under ji)]]; auto.
by right; apply: sort_along_rises.
Qed.

(** * The mean distance between two functions *)

Section Gap.
Variable n : nat.

Definition gap u v : R := average (cube n) (fun x => Rabs (u x - v x)).

Lemma gap_self u : gap u u = 0.
Proof.
rewrite -(cube_const n 0); apply: average_ext => x.
by rewrite Rminus_diag_eq // Rabs_R0.
Qed.

Lemma gap_sym u v : gap u v = gap v u.
Proof. by apply: average_ext => x; apply: Rabs_minus_sym. Qed.

Lemma gap_triangle u v w : gap u w <= gap u v + gap v w.
Proof. by rewrite -average_add; apply: average_le => x _; apply: R_dist_tri. Qed.

(** To compare two averages over the cube, compare them on each edge along [i]. *)
Lemma average_le_edges i (g h : point -> R) :
  (forall x, high x i -> g x + g (across i x) <= h x + h (across i x)) ->
  (forall x, across i x = x -> g x <= h x) -> average (cube n) g <= average (cube n) h.
Proof.
move=> edges loops.
suff: average (cube n) (fun x => g x + g (across i x))
    <= average (cube n) (fun x => h x + h (across i x)).
  by rewrite !average_add !average_across; lra.
apply: average_le => x _; case: (boolP (high x i)) => [/edges //|/high_upper [same|/edges]].
- by have := loops _ same; rewrite same; lra.
- by rewrite acrossK; lra.
Qed.

Lemma sort_along_loop i u x : across i x = x -> sort_along i u x = u x.
Proof. by rewrite /sort_along => ->; case: (high x i); min_max. Qed.

Lemma sorted_pairs_closer a b c d :
  Rabs (Rmax a b - Rmax c d) + Rabs (Rmin a b - Rmin c d) <= Rabs (a - c) + Rabs (b - d).
Proof. by min_max; split_Rabs; lra. Qed.

Lemma gap_sort_along i u v : gap (sort_along i u) (sort_along i v) <= gap u v.
Proof.
apply: (@average_le_edges i) => x ?; last by rewrite !sort_along_loop //; lra.
by rewrite !sort_along_lower // !sort_along_upper //; apply: sorted_pairs_closer.
Qed.

Lemma gap_sort_all L u v : gap (sort_all L u) (sort_all L v) <= gap u v.
Proof.
elim: L u v => /= [|i L IH] u v; first lra.
exact: Rle_trans (IH _ _) (gap_sort_along _ _ _).
Qed.

(** Sorting moves [u] at most twice as far as the way to any function that is sorted already. *)
Lemma gap_to_sorted L u v : {in L, forall i, rises i v} -> gap u (sort_all L u) <= 2 * gap u v.
Proof.
move/sort_all_id=> same; have := gap_sort_all L v u; rewrite same (gap_sym v u).
by have := gap_triangle u v (sort_all L u); lra.
Qed.

Lemma gap_le_sum L u : gap u (sort_all L u) <= sum L (fun i => gap u (sort_along i u)).
Proof.
elim: L => /= [|i L IH]; first by rewrite gap_self; lra.
have := gap_triangle u (sort_all L u) (sort_all L (sort_along i u)).
by have := gap_sort_all L u (sort_along i u); lra.
Qed.
End Gap.
