(** What [search] costs and returns on every run, and how the chances of its rounds multiply. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Always Library.Mean Library.Chance.
From Unateness Require Import Library.Averages Library.Costs Library.Numbers Library.Bounds.
From Unateness Require Import Generated.Counts Generated.Steps.
From Unateness Require Import Definitions.Edges Preliminaries.EdgeFacts Preliminaries.Violations.
From Unateness Require Export Definitions.Searches Preliminaries.Runs.
Set Implicit Arguments. Unset Strict Implicit.

Lemma search_runs n f given rounds C c : 1 < n -> are_variables n given -> 0 < size given ->
  always n f (search n given rounds (paper C)) (fun found d =>
    [/\ all (edge_along n f given) found, size found <= rounds
      & d <= c + rounds * (draws n + 2)]) c.
Proof.
move=> n2 valid nonempty; pose q := draws n + 2.
pose I left (found : seq edge) d := [/\ all (edge_along n f given) found,
  size found + left <= rounds & d + left * q <= c + rounds * q].
apply: (always_for (I := I)) => [|left _ found d [good few cheap]|found d []]; last 1 first.
- by rewrite mul0n !addn0.
- by rewrite size_iota; split.
apply: always_bind (always_point _ _ _ _) _ => x _ [inside ->].
apply: always_bind (lemma_2_3_queries_proof f C n2 inside valid nonempty d) _ => r e [true_edge].
rewrite -INR_2 -!INR_add => /leq_INR spent; have {}cheap : e + left * q <= c + rounds * q.
  by apply: leq_trans cheap; rewrite mulSn addnA leq_add2r.
case: r true_edge => [i [member edge]|_]; split=> //.
- rewrite all_rcons good /edge_along /= inside eqxx member.
  by rewrite (bichromatic_variable inside edge) edge.
- by rewrite size_rcons addSnnS.
- by apply: leq_trans few; rewrite leq_add2l.
Qed.

Local Open Scope R_scope.

Lemma search_costs n f given rounds C : (1 < n)%N -> are_variables n given -> (0 < size given)%N ->
  costs n f (search n given rounds (paper C)) (INR rounds * (INR (draws n) + 2))
    (fun found => all (edge_along n f given) found /\ (size found <= rounds)%N).
Proof.
move=> n2 valid nonempty c; apply: always_weaken (search_runs f rounds C c n2 valid nonempty) _.
by move=> found d [? ? /INR_leq]; rewrite INR_add INR_mul INR_add INR_2.
Qed.

(** A loop that appends what each turn of [p] finds misses only if every turn does. *)
Lemma appending_misses f d wanted (items : seq nat) body (p : program (seq edge)) :
  (forall a s g, mean f (body a s) g = mean f p (fun t => g (Next (s ++ t)))) ->
  chance f (for_each items [::] body Return) (fun found => ~~ finds f d wanted found)
    <= exp (- (chance f p (finds f d wanted) * INR (size items))).
Proof.
move=> turn; rewrite Ropp_mult_distr_l.
apply: Rle_trans (pow_le_exp _ (chance_bounds _ _ _).2); apply: Req_le.
rewrite -chance_not -[RHS]Rmult_1_l -[1]/(ind (~~ false)) -(finds_nil f d wanted).
elim: items [::] => [|a rest IH] s; first by rewrite /= Rmult_1_r.
rewrite /= chance_bind turn; under mean_ext => t do rewrite IH finds_cat negb_or ind_and.
by rewrite mean_scale_r mean_scale -chance_mean Rmult_assoc.
Qed.

Lemma mean_search_once n f given profile g :
  mean f (search n given 1 profile) g = average (cube n) (fun x =>
    mean f (ae_search n x given profile)
      (fun r => g (if r is Some i then [:: Edge x i] else [::]))).
Proof.
rewrite /search [for_each _ _ _ _]/= !mean_bind mean_point; apply: average_ext => x.
by rewrite mean_bind; apply: mean_ext => -[].
Qed.

Lemma search_repeats n f given rounds profile d wanted :
  chance f (search n given rounds profile) (fun found => ~~ finds f d wanted found)
    <= exp (- (chance f (search n given 1 profile) (finds f d wanted) * INR rounds)).
Proof.
rewrite -{2}(size_iota 0 rounds); apply: appending_misses => _ s g.
rewrite mean_search_once mean_bind mean_point; apply: average_ext => x.
by rewrite mean_bind; apply: mean_ext => -[i|]; rewrite ?cats1 ?cats0.
Qed.
