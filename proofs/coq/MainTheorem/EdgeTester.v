(** The edge tester: each turn makes two queries, what it reports is true, and its chance of
    accepting is the sequence of Holding.v. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.EdgeTester Definitions.Edges.
From Unateness.Library Require Import Always Sums Mean Cube Numbers Bounds Averages Chance Costs.
From Unateness.Library Require Import Flips Repetition.
From Unateness Require Import Scores.Points.
From Unateness.MainTheorem Require Import FirstFound Repairing Holding.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition edge_turn (n : nat) (held : option edge)
    : program (flow (option edge) (option violation)) :=
  let* i := next_variable n held in
  let* drawn := draw_bichromatic n i in
  if drawn is Some found then
    let* result := opposed held found in
    if result is Some v then Return (Done (Some v))
    else Return (Next (if ~~ isSome held then Some found else None))
  else Return (Next held).

Definition edge_turns (n : nat) (turns : seq nat) (held : option edge) :=
  for_each turns held (fun=> edge_turn n) (fun=> Return None).

Lemma turns_ge0 n eps : 0 < eps <= 1 -> 0 <= 2 * INR n / eps.
Proof. by move=> range; apply: div_ge0; have := pos_INR n; lra. Qed.

Lemma turns_neededE n eps : 0 < eps <= 1 -> turns_needed n eps = Return (ceil (2 * INR n / eps)).
Proof.
move=> range; rewrite /turns_needed INR_mul INR_2; have /at_leastP -> := turns_ge0 n range.
by have /is_positiveP -> := proj1 range.
Qed.

Lemma edge_testerE n eps : 0 < eps <= 1 ->
  edge_tester n eps = edge_turns n (iota 0 (ceil (2 * INR n / eps))) None.
Proof. by move=> range; rewrite /edge_tester turns_neededE. Qed.

Lemma opposedE x y i j : (0 < i)%N -> opposed (Some (Edge x j)) (Edge y i) = Return
  (if bit x i == bit y i then None
   else Some (if bit y i then Violation i y x else Violation i x y)).
Proof. by move=> i0; rewrite /opposed /bit /= i0; case: (nth _ x _); case: (nth _ y _). Qed.

Section EdgeTester.
Variables (n : nat) (f : oracle).
Hypothesis n0 : (0 < n)%N.

(** [x] is the end of a bichromatic edge along [i] at which f is 1. *)
Definition is_top (x : point) (i : nat) : bool := [&& size x == n, f x & ~~ f (flip x [:: i])].

Definition may_hold (held : option edge) : bool :=
  if held is Some (Edge x i) then (i \in variables n) && is_top x i else true.

Lemma variable_gt0 i : i \in variables n -> (0 < i)%N.
Proof. by rewrite mem_variables => /andP []. Qed.

Lemma costs_draw_bichromatic i : i \in variables n -> costs n f (draw_bichromatic n i) 2
  (fun drawn => drawn = None \/ exists2 x, drawn = Some (Edge x i) & is_top x i).
Proof.
move=> vi; apply: costs_bind (costs_point n f n) _ => x sized.
apply: costs_check; first by rewrite sized eqxx; move: vi; rewrite mem_variables /=; lia.
apply: costs_bind (costs_query f sized) _ => _ ->.
apply: costs_bind (costs_query f (etrans (size_flip _ _) sized)) _ => _ ->.
case here: (f x); case there: (f (flip _ _)); (apply: costs_return; first lra); try by left.
  by right; exists x; rewrite // /is_top sized eqxx here there.
by right; exists (flip x [:: i]); rewrite // /is_top size_flip flipK sized eqxx here there.
Qed.

Lemma tops_violate x y i : i \in variables n -> is_top x i -> is_top y i ->
  bit x i -> ~~ bit y i -> is_violation n f (Violation i x y).
Proof.
rewrite /= /directed /bichromatic /has_sign.
by move=> -> /and3P [-> -> /negbTE ->] /and3P [-> -> /negbTE ->] -> /negbTE ->.
Qed.

Lemma costs_edge_turn held : may_hold held -> costs n f (edge_turn n held) 2
  (fun t => match t with Next now => may_hold now | Done v => sound n f v end).
Proof.
case: held => [[x i] /andP [vi top]|_]; rewrite /edge_turn /next_variable.
  rewrite [bind (Return _) _]/bind -/@bind [edge_variable _]/=.
  apply: costs_bind (costs_draw_bichromatic vi) _ => _ [->|[y -> top']].
    by apply: costs_return; [lra|apply/andP].
  rewrite opposedE ?variable_gt0 //.
  case old: (bit x i); case new: (bit y i); (apply: costs_return; first lra) => //.
    by apply: tops_violate; rewrite ?new.
  by apply: tops_violate; rewrite ?old.
rewrite bind_return; apply: costs_bind (costs_index n f n0) _ => i; rewrite -mem_variables => vi.
apply: costs_bind (costs_draw_bichromatic vi) _ => _ [->|[y -> top]].
  by apply: costs_return => //; lra.
by apply: costs_return; [lra|apply/andP].
Qed.

Lemma costs_edge_tester eps : 0 < eps <= 1 ->
  costs n f (edge_tester n eps) (2 * INR (ceil (2 * INR n / eps))) (sound n f).
Proof.
move=> range; rewrite edge_testerE //.
apply: (costs_for (I := may_hold) (q := 2)); rewrite ?size_iota //; try lra.
  by move=> _ held _; apply: costs_edge_turn.
by move=> _ _; apply: costs_return => //; lra.
Qed.

Let r i := share (cube n) (fun x => directed f MONOTONE x i).
Let s i := share (cube n) (fun x => directed f ANTI_MONOTONE x i).

Lemma directed_shares i : 0 <= r i /\ 0 <= s i /\ r i + s i <= 1.
Proof.
do 2!(split; first exact: share_ge0).
rewrite -average_add -(cube_const n 1); apply: average_mono => x.
by rewrite /directed /has_sign; case: bichromatic; case: (_ == _); rewrite /=; lra.
Qed.

(** The mean of anything that depends only on the direction of the edge that is drawn. *)
Lemma mean_draw_bichromatic i g (along : bool -> R) : i \in variables n ->
  (forall x, g (Some (Edge x i)) = along (bit x i)) ->
  mean f (draw_bichromatic n i) g = (1 - r i - s i) * g None + r i * along true + s i * along false.
Proof.
move=> vi gE; have i0 := variable_gt0 vi.
transitivity (g None + (along true - g None) * r i + (along false - g None) * s i); last ring.
rewrite -[_ + _ * r i]average_affine ?size_cube ?expn_gt0 // -[_ * s i]average_scale -average_add.
rewrite mean_bind mean_point.
apply: average_ext_in => x /mem_cube sized; rewrite mean_check /directed /bichromatic /=.
have other : bit (flip x [:: i]) i = ~~ bit x i by rewrite !highE // (high_opposite vi).
by case: (f x); case: (f (flip _ _)); rewrite /= ?gE ?other; case: (bit x i); rewrite /=; ring.
Qed.

Definition held_way (e : edge) := (edge_variable e, bit (edge_point e) (edge_variable e)).

Lemma mean_edge_turns turns held : oapp (fun e => edge_variable e \in variables n) true held ->
  mean f (edge_turns n turns held) (fun found => ind (~~ isSome found))
    = accepts (variables n) r s (size turns) (omap held_way held).
Proof.
rewrite /edge_turns; elim: turns held => [//|turn turns IH] held.
rewrite [size _]/= [for_each _ _ _ _]/for_each -/@for_each mean_bind {1}/edge_turn mean_bind.
pose later := accepts (variables n) r s (size turns).
case: held => [[x i] vi|_]; rewrite /next_variable.
  rewrite [LHS]/mean -/@mean mean_bind [edge_variable _]/=.
  rewrite (@mean_draw_bichromatic _ _ (fun b => if bit x i == b then later None else 0)) //.
    by rewrite /= IH //= /held_way /later /=; case: (bit x i); rewrite /=; ring.
  by move=> y; rewrite opposedE ?variable_gt0 //; case: (_ == _); rewrite /= ?IH.
rewrite bind_return mean_index //; apply: average_ext_in => i vi.
rewrite mean_bind (@mean_draw_bichromatic _ _ (fun b => later (Some (i, b)))) //.
  by rewrite /= IH.
by move=> y; rewrite /= IH.
Qed.

Lemma edge_tester_finds eps : 0 < eps <= 1 -> far n eps f ->
  2 / 3 <= chance f (edge_tester n eps) isSome.
Proof.
move=> range /far_le_lesser_shares; rewrite sum_average size_variables => weight.
suff : chance f (edge_tester n eps) (fun found => ~~ isSome found) <= 1 / 3.
  by rewrite chance_not; lra.
rewrite chance_mean edge_testerE // mean_edge_turns // size_iota.
apply: (accepts_rarely _ directed_shares); first by rewrite size_variables.
move: weight; rewrite /r /s /falling_share; move: (average _ _) => mu weight.
have mu0 : 0 <= mu by have := INR_pos n0; nra.
apply: Rle_trans (Rmult_le_compat_l _ _ _ mu0 (ceil_ge _)).
by rewrite /Rdiv -Rmult_assoc; apply: le_div; lra.
Qed.
End EdgeTester.

Lemma edge_tester_cheap n eps : 0 < eps <= 1 ->
  2 * INR (ceil (2 * INR n / eps)) <= 4 * INR n / eps + 2.
Proof. by move/(turns_ge0 n)/ceil_bounds; lra. Qed.
