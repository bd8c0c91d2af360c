(** Every run of a probe: its number of points, its queries, and the edges that it returns. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Probe Definitions.Edges Definitions.Reports.
From Unateness.Library Require Import Always Numbers Bounds Cube Flips.
From Unateness Require Import Preliminaries.EdgeFacts.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma odds_ge1 n c : (0 < n)%N -> 0 < c < 1 -> 1 <= 2 * INR n / (1 - c).
Proof. by move/INR_ge1 => ? ?; apply: le_div; lra. Qed.

Lemma points_neededE n p c : (0 < n)%N -> 0 < p <= 1 -> 0 < c < 1 ->
  points_needed n p c = Return (ceil (ln (2 * INR n / (1 - c)) / p)).
Proof.
move=> n0 p01 c01; have odds := odds_ge1 n0 c01.
have passes A (ok : bool) (q r : program A) : ok -> q = r -> check ok q = r by move->.
rewrite /points_needed; cbv zeta; rewrite INR_mul INR_2; do !apply: (passes) => //.
- exact/is_proper_shareP.
- by apply/at_leastP; lra.
- by apply/is_positiveP; lra.
- exact/at_leastP.
- exact/is_shareP.
- by apply/is_positiveP; lra.
- by apply/at_leastP/div_ge0; [rewrite -ln_1; apply: ln_le|]; lra.
Qed.

Section Runs.
Variables (n : nat) (f : oracle).

(** The edge at x along i, by the end at which f is 1 if there is just one. *)
Definition high_end (x : point) (i : nat) := Edge (if f x then x else flip x [:: i]) i.

Definition changes_at (x : point) := [seq high_end x i | i <- variables n & bichromatic f x i].

Lemma edges_around_runs x c : size x = n ->
  always n f (edges_around n x) (fun found d => found = changes_at x /\ d = (c + n.+1)%N) c.
Proof.
move=> sx; split=> //; rewrite [bind (Return _) _]/=.
apply: (always_bind (P := fun found d => found = changes_at x /\ d = (c + n.+1)%N)) => //.
rewrite -addSnnS -[X in (_ + X)%N](size_variables n) /changes_at.
have : all (fun i => 0 < i <= n.+1)%N (variables n) by apply/allP => i; rewrite mem_variables; lia.
elim: (variables n) c.+1 => [|i rest IH] d /=; first by rewrite addn0.
case/andP=> inside /(IH d.+1); rewrite addSnnS sx eqxx inside /= size_flip /bichromatic.
move=> later; split=> //; case E: (f x) later; case: (f (flip x _)) => /= runs.
all: by apply: always_bind runs _ => s e [-> ->]; rewrite /= /high_end ?E.
Qed.

Lemma claimed_high_end d x i : (0 < i <= size x)%N ->
  claimed_sign d (high_end x i) = has_sign f d x i.
Proof.
by move=> inside; case: d => /=; case: (f x); rewrite ?bit_flip //; case: (bit x i).
Qed.

Lemma shows_changes d x i : size x = n -> i \in variables n ->
  shows_direction (changes_at x) d i = directed f d x i.
Proof.
move=> sx there; have inside : (0 < i <= size x)%N by rewrite sx -mem_variables.
rewrite /shows_direction has_map /directed -claimed_high_end //; apply/hasP/andP => [[j]|[? ?]].
  by rewrite mem_filter => /andP [? _] /andP [/eqP /= <-].
by exists i; rewrite ?mem_filter /= ?eqxx //; apply/andP.
Qed.

(** The edge is one of the n-cube, and has the direction that is claimed for it. *)
Definition as_claimed (e : edge) : Prop :=
  size (edge_point e) = n /\ edge_variable e \in variables n /\
  forall d, claimed_sign d e -> directed f d (edge_point e) (edge_variable e).

Lemma changes_as_claimed x e : size x = n -> e \in changes_at x -> as_claimed e.
Proof.
move=> sx /mapP [i]; rewrite mem_filter => /andP [differs there] ->.
have inside : (0 < i <= size x)%N by rewrite sx -mem_variables.
split; first by rewrite /=; case: (f x); rewrite ?size_flip.
split=> // d; rewrite claimed_high_end //=.
by case: ifP => _; rewrite ?directed_flip // /directed differs.
Qed.

Variables p c : R.
Hypotheses (n0 : (0 < n)%N) (p01 : 0 < p <= 1) (c01 : 0 < c < 1).
Let k := ceil (ln (2 * INR n / (1 - c)) / p).

Lemma probe_runs : always n f (probe n p c)
  (fun found q => (forall e, e \in found -> as_claimed e) /\ q = (k * (n + 1))%N) 0.
Proof.
rewrite /probe points_neededE // -/k; cbn [bind]; cbv zeta.
pose I turns (found : seq edge) q :=
  (forall e, e \in found -> as_claimed e) /\ (q + turns * (n + 1) = k * (n + 1))%N.
apply: (always_for (I := I)) => [|turns _ found q [old total]|found q [old total]].
- by split=> //; rewrite size_iota.
- apply: always_bind (always_point _ _ _ _) _ => x _ [sx ->].
  apply: always_bind (edges_around_runs _ sx) _ => _ _ [-> ->]; split; last by rewrite -total; lia.
  by move=> e; rewrite mem_cat => /orP [/old|/(changes_as_claimed sx)].
- by split=> //; rewrite -total addn0.
Qed.

Lemma probe_counted : always n f (probe n p c) (fun _ q => q = (k * (n + 1))%N) 0.
Proof. by apply: always_weaken probe_runs _ => ? ? []. Qed.

Lemma probe_true_edges :
  always n f (probe n p c) (fun found _ => forall e, e \in found -> as_claimed e) 0.
Proof. by apply: always_weaken probe_runs _ => ? ? []. Qed.

Lemma probe_violations : always n f (probe n p c) (fun found _ => forall i,
  shows_direction found MONOTONE i -> shows_direction found ANTI_MONOTONE i ->
  exists x y, Edge x i \in found /\ Edge y i \in found /\ is_violation n f (Violation i x y)) 0.
Proof.
apply: always_weaken probe_runs _ => found _ [honest _] i.
case/hasP=> -[x j] has_x /andP [/eqP ji up] /hasP [[y l] has_y /andP [/eqP li down]].
move: ji li has_x has_y up down => /= -> -> has_x has_y up down; exists x, y; do 2!split=> //.
have [/= -> [-> /(_ MONOTONE up) ->]] := honest _ has_x.
by have [/= -> [_ /(_ ANTI_MONOTONE down) ->]] := honest _ has_y; rewrite eqxx.
Qed.
End Runs.
