(** Lines 4 to 11 of Figure 12: the searches in subsets of S. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Subsets Library.Sampling Library.Flips Library.Costs.
From Unateness Require Import Library.Always Library.Numbers Library.Bounds Library.Monomials.
From Unateness Require Import Generated.Counts Generated.Case2 Definitions.Edges.
From Unateness Require Import Definitions.Persistence Definitions.StrongEdges Definitions.Cases.
From Unateness Require Import Definitions.Informative Preliminaries.ScoreFacts.
From Unateness Require Import Preliminaries.Violations Preliminaries.Search Preliminaries.Finding.
From Unateness Require Import Library.Hitting Definitions.Case2Setting.
From Unateness Require Import Case2.Figure Case2.Parameters.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Section Searches.
Variables (n : nat) (f : oracle) (C : R) (pool : seq nat) (r : nat).
Hypotheses (n2 : (1 < n)%N) (once : uniq pool) (inside : {subset pool <= variables n}).
Hypotheses (full : size pool = case_2_pool_size n) (room : (0 < r <= case_2_pool_size n)%N).

Let r0 : (0 < r)%N. Proof. by case/andP: room. Qed.
Let fits : (r <= size pool)%N. Proof. by rewrite full; case/andP: room. Qed.

Let valid (T : seq nat) : uniq T -> {subset T <= pool} -> are_variables n T.
Proof. by move=> distinct sub; apply: are_variables_sub => // i /sub /inside. Qed.

Lemma searches_costs rounds :
  costs n f (sized_searches n pool r rounds (paper C)) (INR rounds * (INR (draws n) + 2))
    (fun found => all (edge_along n f pool) found /\ (size found <= rounds)%N).
Proof.
move=> c; pose q := INR (draws n) + 2.
pose I left (found : seq edge) d := [/\ all (edge_along n f pool) found,
  (size found + left <= rounds)%N & INR d + INR left * q <= INR c + INR rounds * q].
apply: (always_for (I := I)) => [|left _ found d [good few cheap]|found d []]; last 1 first.
- by rewrite addn0 INR_0 /q => ? ? ?; split=> //; lra.
- by rewrite size_iota; split=> //; lra.
apply: always_check; first exact: ltnW.
apply: always_bind (always_subset _ _ _ once fits) _ => T _ [sub distinct size_T ->].
have nonempty : (0 < size T)%N by rewrite size_T.
apply: always_bind (search_costs f 1 C n2 (valid distinct sub) nonempty d) _.
move=> new e [[true_edges one] spent]; split.
- by rewrite all_cat good (edge_along_sub sub).
- by apply: leq_trans few; rewrite size_cat -addnA leq_add2l -add1n leq_add2r.
- by move: cheap spent; rewrite (S_INR left) INR_1 -/q; lra.
Qed.

Variables (eps c : R) (switches : repairs) (g : guess) (wanted : seq nat) (d : direction).
Hypothesis large : (256 <= n)%N.
(** T ∖ {i} has the size that Definition 8.2 speaks of. *)
Hypothesis matching : r = (companions n (level_for g d) switches).+1.
Hypotheses (distinct : uniq wanted) (suited : all (suits n f eps switches g pool) wanted).
Notation level := (level_for g d).
Notation tenth := (2 ^ level / 2 ^ guess_h g / 10).

(** T often holds a variable that S suits, with a tenth of its strong edges findable. *)
Lemma findable_on_average (i : nat) : suits n f eps switches g pool i ->
  INR r / INR (size pool) * (1 / 10) * tenth
    <= average (subsets pool r) (fun T => ind (i \in T) * findable_share n f T d i).
Proof.
case/andP=> member both; have : informative_in_case_2_for n f eps switches g (rem i pool) i d.
  by case/andP: both; case: (d).
rewrite /informative_in_case_2_for -[companions _ _ _]succnK -matching => /at_leastP often.
pose keeps T := keeps_a_tenth n f eps switches g T i d.
apply: (@Rle_trans _ (tenth * share (subsets pool r) (fun T => (i \in T) && keeps (rem i T)))).
  rewrite share_member_and ?fits ?r0 //.
  rewrite Rmult_comm; apply: Rmult_le_compat_l; first by_factors.
  by apply: Rmult_le_compat_l often; apply: div_ge0 (pos_INR _) (INR_pos _); case: (pool) member.
apply: share_markov => T.
  by apply: Rmult_le_pos; [case: (ind_bounds (i \in T))|apply: share_ge0].
case/andP=> -> /at_leastP /Rle_trans; apply; rewrite Rmult_1_l.
exact: persistent_strong_findable.
Qed.

Lemma one_subset : 4 / 3 * (INR (size wanted) * (INR r / INR (size pool) * (1 / 10) * tenth))
  <= chance f (let* T := coin_subset pool r in search n T 1 (paper C)) (finds f d wanted).
Proof.
rewrite chance_bind mean_subset //.
apply: (@Rle_trans _ (average (subsets pool r) (fun T =>
    4 / 3 * sum wanted (fun i => ind (i \in T) * findable_share n f T d i)))).
  rewrite average_scale average_sum; apply: Rmult_le_compat_l; first lra.
  by apply: sum_ge_const => i /(allP suited) /findable_on_average.
apply: average_le => T /(subsetsP _ _ once) [/increasing_uniq unique sub _].
rewrite -(sum_filter _ (fun i => i \in T)).
apply: Rle_trans (search_once f d C large (valid unique sub) (filter_uniq _ distinct) _) _.
  by move=> i; rewrite mem_filter => /andP [].
apply: chance_le => found /hasP [i]; rewrite mem_filter => /andP [_ ?] ?.
by apply/hasP; exists i.
Qed.

Lemma searches_miss hidden : bucket n f eps switches c g hidden -> 0 < eps <= 1 ->
  40 <= log2 (INR n) -> 0 < C -> 1 <= C * c ->
  INR (half_hidden g) / cbrt (INR n) / 40 <= INR (size wanted) ->
  chance f (sized_searches n pool r (ceil (case_2_SEARCHES (paper C) n eps g)) (paper C))
    (fun found => ~~ finds f d wanted found) <= 1 / INR n.
Proof.
move=> /bucket_heavy heavy proper l40 C0 enough many; set rounds := ceil _.
apply: Rle_trans (appending_misses _ _ _
  (p := let* T := coin_subset pool r in search n T 1 (paper C)) _) _.
  by move=> _ s h; rewrite mean_check !mean_bind; apply: mean_ext => T; rewrite mean_bind.
apply: exp_neg_log2; first exact/INR_ge1/ltnW.
rewrite size_iota; apply: Rle_trans (Rmult_le_compat_r _ _ _ (pos_INR _) one_subset).
have c0 : 0 < c by clear -C0 enough; nra.
have ? := half_hidden_gt0 g; have ? := pool_size_gt0 n2; have ? := r0.
have wide : sqrt (INR n) / 2 ^ level <= INR r.
  apply: Rle_trans (root_over_bounds n level).1 (INR_leq _).
  by rewrite matching /companions; case: ifP; rewrite ?leqSpred.
have ? : 0 < INR (size wanted) by apply: Rlt_le_trans many; by_factors.
have often : INR (capital_lambda n eps) ^ 14 * C * sqrt (INR n) / eps ^ 2 <= INR rounds.
  exact: ceil_ge.
have ? : 0 < INR rounds by apply: Rlt_le_trans often; by_factors.
move: many heavy enough often l40 (half_hidden_ge g) wide.
by move: (pool_size_le n2) (lambda_ge_log n2 proper); rewrite full; by_logs.
Qed.
End Searches.
