(** One turn of [sample_edges]: a uniform variable, and uniform edges along it. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Case0.
From Unateness.Library Require Import Always Sums Mean Cube Numbers Bounds Averages Chance Costs.
From Unateness Require Import Library.Flips Library.Repetition Library.Chernoff Definitions.Edges.
From Unateness Require Import Preliminaries.Violations MainTheorem.FirstFound.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** μ_i: the lesser of the shares of monotone and of anti-monotone edges along [i]. *)
Definition lesser_share (n : nat) (f : oracle) (i : nat) : R :=
  Rmin (share (cube n) (fun x => directed f MONOTONE x i))
       (share (cube n) (fun x => directed f ANTI_MONOTONE x i)).

Definition draw_edges (n each i : nat) : program (seq edge) :=
  gather (iota 0 each) (fun=> let* x := coin_point n in Return (Some (Edge x i))).

Definition keep_bichromatic (n : nat) (edges : seq edge) : program (seq edge) :=
  gather edges (fun e =>
    assert in_range n [:: edge_variable e] in
    Ask (edge_point e) (fun a => Ask (flip (edge_point e) [:: edge_variable e]) (fun b =>
      if a != b then Return (Some e) else Return None))).

Definition compare_edges (n : nat) (edges : seq edge) : program (option violation) :=
  let* found := keep_bichromatic n edges in
  let* rising := by_variable found MONOTONE in
  let* falling := by_variable found ANTI_MONOTONE in
  Return (violation_in rising falling).

Definition one_variable (n each : nat) : program (option violation) :=
  let* i := coin_index n in let* edges := draw_edges n each i in compare_edges n edges.

Lemma sample_edgesE n count each :
  sample_edges n count each = first_found (iota 0 count) (fun=> one_variable n each).
Proof.
apply: first_foundE => _ _; do 5!(rewrite [RHS]bindA; apply: bind_ext => ?).
by rewrite /=; case: violation_in.
Qed.

Section OneVariable.
Variables (n : nat) (f : oracle).
Hypothesis n0 : (0 < n)%N.

Lemma costs_by_variable d found : all (edge_along n f (variables n)) found ->
  costs n f (by_variable found d) (INR (size found)) (fun r => r = signed f d found).
Proof.
move=> along c; apply: always_weaken (by_variable_runs d c along) _ => r e [-> ->].
by rewrite INR_add; split=> //; lra.
Qed.

Lemma costs_compare edges :
  (forall e, e \in edges -> size (edge_point e) = n /\ edge_variable e \in variables n) ->
  costs n f (compare_edges n edges) (INR (size edges) * 4) (sound n f).
Proof.
move=> inside; apply: costs_bind (costs_gather (q := 2) (P := edge_along n f (variables n)) _) _.
  move=> e /inside [size_x there]; apply: costs_check.
    by move: there; rewrite mem_variables /=; lia.
  move=> c /=; rewrite size_flip; do 2!split=> //.
  case: ifP => differ /=; (split; last by rewrite !S_INR; lra) => //.
  by rewrite /edge_along size_x eqxx there.
move=> found [/INR_leq few /allP along].
apply: costs_bind (costs_by_variable _ along) _ => _ ->.
apply: costs_bind (costs_by_variable _ along) _ => _ ->.
apply: costs_return; last exact: (violation_in_sound along along).
by move: (size found) (size edges) few => ? ?; lra.
Qed.

Lemma costs_one_variable each : costs n f (one_variable n each) (INR each * 4) (sound n f).
Proof.
apply: costs_bind (costs_index n f n0) _ => i; rewrite -mem_variables => there.
pose along e := size (edge_point e) = n /\ edge_variable e \in variables n.
apply: costs_bind (costs_gather (q := 0) (P := along) _) _ => [_ _|edges [few /costs_compare]].
  by apply: costs_bind (costs_point n f n) _ => x ?; apply: costs_return => //; lra.
by move/costs_le; apply; move/INR_leq: few; rewrite size_iota; move: (size edges) => ?; lra.
Qed.

Definition shows (d : direction) (i : nat) (e : edge) : bool :=
  (edge_variable e == i) && directed f d (edge_point e) i.

Lemma compare_finds edges i : has (shows MONOTONE i) edges -> has (shows ANTI_MONOTONE i) edges ->
  chance f (compare_edges n edges) isSome = 1.
Proof.
pose P e := bichromatic f (edge_point e) (edge_variable e).
have kept d : has (shows d i) edges -> has_edge f d (filter P edges) i.
  case/hasP=> e there /and3P [/eqP <- differ sign]; apply/hasP; exists e; rewrite ?eqxx //.
  by rewrite mem_filter there andbT.
move=> /kept rises /kept falls; rewrite chance_mean mean_bind (mean_gather_filter _ (P := P)).
  by rewrite !(mean_bind, mean_by_variable) /= (violation_in_found rises falls).
by move=> e h; rewrite mean_check /P /bichromatic /=; case: ifP.
Qed.

Lemma exp_neg_2 : exp (- 2) <= 153 / 1000.
Proof.
rewrite (_ : - 2 = - (1 / 2) * INR 4) ?exp_mul_INR; last by rewrite /INR; lra.
apply: (@Rle_trans _ ((5 / 8) ^ 4)); last lra.
by apply: pow_incr; have := exp_pos (- (1 / 2)); have := @exp_neg_quadratic (1 / 2); lra.
Qed.

Lemma draws_show d i each : 2 <= INR each * lesser_share n f i ->
  847 / 1000 <= chance f (draw_edges n each i) (has (shows d i)).
Proof.
move=> enough; suff : chance f (draw_edges n each i) (fun s => ~~ has (shows d i) s) <= exp (- 2).
  by rewrite chance_not; have := exp_neg_2; lra.
apply: Rle_trans (chance_gather_miss (p := fun=> lesser_share n f i) _) (exp_le _).
  move=> _ _; rewrite chance_bind mean_point /= /shows /= eqxx.
  by case: d; [apply: Rmin_l|apply: Rmin_r].
by rewrite sum_const size_iota; lra.
Qed.

(** A variable with μ_i ≥ 1/2^j shows both directions with probability 0.69. *)
Lemma one_variable_finds j :
  69 / 100 * share (variables n) (fun i => at_least (lesser_share n f i) (1 / 2 ^ j))
    <= chance f (one_variable n (2 * 2 ^ j)) isSome.
Proof.
rewrite /share -(mean_index f) // -chance_mean; apply: chance_bind_ge => i /at_leastP large.
have enough : 2 <= INR (2 * 2 ^ j) * lesser_share n f i.
  by rewrite INR_mul INR_2 INR_exp2; have p := pow2_gt0 j; have := div_mulK 1 p; nra.
pose both s := has (shows MONOTONE i) s && has (shows ANTI_MONOTONE i) s.
apply: Rle_trans (chance_bind_ge _ (G := both) (c := 1) _); last first.
  by move=> s /andP [rises /(compare_finds rises) ->]; lra.
rewrite Rmult_1_l; apply: Rle_trans (chance_and _ _ _ _).
by have := draws_show MONOTONE enough; have := draws_show ANTI_MONOTONE enough; lra.
Qed.
End OneVariable.
