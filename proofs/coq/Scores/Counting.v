(** Counting the edges of a d-good graph: they are many, and no point is on many of them. *)
From Coq Require Import Lra Psatz.
From Unateness Require Import Prelude Definitions.Edges Definitions.Graphs Preliminaries.EdgeFacts.
From Unateness.Library Require Import Sums Averages Cube Flips Numbers Bounds.
From Unateness.Scores Require Import Points Sorting Distance Peeling.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma sum_graph_edges n E (X Y : pred point) g :
  sum (graph_edges n E X Y) g = sum (cube n) (fun x => sum (variables n)
    (fun i => ind [&& X x, E x i & Y (across i x)] * g (Edge x i))).
Proof.
rewrite sum_flatten sum_map sum_filter; apply: sum_ext => x.
rewrite sum_map sum_filter -sum_scale; apply: sum_ext => i.
by rewrite (ind_and (X x)) Rmult_assoc.
Qed.

Lemma mem_graph_edges n E (X Y : pred point) e : e \in graph_edges n E X Y ->
  [/\ size (edge_point e) = n, edge_variable e \in variables n
    & E (edge_point e) (edge_variable e)].
Proof.
case/allpairsPdep=> x [i []]; rewrite !mem_filter.
by move=> /andP [_ /mem_cube ?] /andP [/andP [? _] ?] ->.
Qed.

Lemma sum_degree n (E : graph) (X Y : pred point) x c :
  sum (variables n) (fun i => ind [&& X x, E x i & Y (across i x)] * c)
    = ind (X x) * INR (degree n E Y x) * c.
Proof.
rewrite sum_scale_r /degree size_filter -sum_count -sum_scale; congr (_ * _).
by apply: sum_ext => i; rewrite ind_and.
Qed.

Lemma density_bounds n X : 0 <= density n X <= 1.
Proof. by rewrite density_share; split; [apply: share_ge0|apply: share_le1]. Qed.

Lemma density_gt0 n X level c : 0 < c -> 1 / 2 ^ level < density n X / c -> 0 < density n X.
Proof.
move=> c0 above; rewrite -(div_mulK (density n X) c0); apply: Rmult_lt_0_compat c0.
exact: Rlt_trans (div_gt0 Rlt_0_1 (pow2_gt0 _)) above.
Qed.

(** A good graph of the shifted function is a good graph of the function. *)
Lemma good_graph_shift n f s b d X Y :
  good_graph n (shift f s) (anti_monotone_graph (shift f s)) b d X Y ->
  good_graph n f (sloped f (rising_on s)) b d (shift X s) (shift Y s).
Proof.
have same Z x : size x = n -> degree n (sloped f (rising_on s)) (shift Z s) x
    = degree n (anti_monotone_graph (shift f s)) Z (flip x s).
  move=> sized; congr size; apply: eq_in_filter => i; rewrite mem_variables -sized => inside.
  by rewrite anti_monotone_shift ?size_flip // flipK flipC.
case=> d0 left right; split=> // x sized there; rewrite same // -{1}(flipK x s).
- by apply: left; rewrite ?size_flip.
- by apply: right; rewrite ?size_flip.
Qed.

Lemma density_shift n X s : density n (shift X s) = density n X.
Proof. by rewrite !density_share; apply: (average_flip n s (fun x => ind (X x))). Qed.

Lemma average_le_inner_edges n i (g h : point -> R) : (0 < i <= n)%N ->
  (forall x, size x = n -> high x i -> g x + g (across i x) <= h x + h (across i x)) ->
  average (cube n) g <= average (cube n) h.
Proof.
move=> inside edges; pose only (w : point -> R) x := if size x == n then w x else 0.
have same w : average (cube n) w = average (cube n) (only w).
  by apply: average_ext_in => x /mem_cube; rewrite /only => ->; rewrite eqxx.
rewrite (same g) (same h); apply: (@average_le_edges n i) => x; rewrite /only ?size_across.
  by case: eqP => [/edges //|_ _]; lra.
case: eqP => [sized|_ _]; last lra.
by move/(congr1 (high^~ i)); rewrite high_across ?sized //; case: high.
Qed.

Section Good.
Variables (n : nat) (f : oracle) (way : nat -> direction) (b : bool) (d : nat) (X Y : pred point).
Let E := sloped f way.
Let edges := graph_edges n E X Y.
Hypothesis good : good_graph n f E b d X Y.

Lemma many_edges : density n X * INR d * 2 ^ n <= INR (size edges).
Proof.
have [_ left _] := good; rewrite -[INR (size _)]Rmult_1_r -sum_const sum_graph_edges.
rewrite (_ : _ * 2 ^ n = sum (cube n) (fun x => ind (X x) * INR d)); last first.
  by rewrite sum_scale_r sum_count /density; field; apply/Rgt_not_eq/pow2_gt0.
apply: sum_le => x /mem_cube/left large; rewrite sum_degree.
by case: (X x) large => [/(_ isT) [_ /andP [/INR_leq]]|_] /=; lra.
Qed.

Lemma good_degree_le : 0 < density n X -> (d <= n)%N.
Proof.
have [_ left _] := good; rewrite /density; case: (posnP (count X (cube n))) => [->|].
  by rewrite INR_0 /Rdiv Rmult_0_l; lra.
rewrite -has_count => /hasP [x /mem_cube/left large /large [_ /andP [+ _]]] _.
by move/leq_trans; apply; apply: degree_le.
Qed.

Lemma sum_ends (w : point -> R) : (forall x, 0 <= w x) ->
  sum edges (fun e => w (edge_point e) + w (across (edge_variable e) (edge_point e)))
    <= 2 * INR d * sum (cube n) w.
Proof.
move=> w0; have [_ left right] := good; rewrite sum_add !sum_graph_edges /=.
rewrite [Z in _ + Z](_ : _ = sum (cube n) (fun y => sum (variables n)
    (fun i => ind [&& Y y, E y i & X (across i y)] * w y))); last first.
  rewrite sum_exchange [RHS]sum_exchange; apply: sum_ext_in => i vi.
  rewrite -(sum_flip n [:: i]); apply: sum_ext_in => y /mem_cube sized.
  rewrite -/(across i y) acrossK /E /sloped directed_flip ?sized -?mem_variables //.
  by case: (X _) (Y y) (directed _ _ _ _) => -[] [].
rewrite -sum_add -sum_scale; apply: sum_le => x /mem_cube sized; rewrite !sum_degree.
rewrite -Rmult_plus_distr_r; apply: Rmult_le_compat_r => //; rewrite -INR_2 -INR_mul.
move: (left x sized) (right x sized) (pos_INR (2 * d)); case: (X x); case: (Y x) => /=.
- by move=> /(_ isT) [-> _] /(_ isT) []; case: (b).
- by move=> /(_ isT) [_ /andP [_ /INR_leq]]; lra.
- by move=> _ /(_ isT) [_ /INR_leq]; lra.
- lra.
Qed.

(** The ends of a uniform edge are not much likelier to be anywhere than a uniform point is. *)
Lemma average_ends (w : point -> R) : (forall x, 0 <= w x) ->
  density n X * average edges
      (fun e => w (edge_point e) + w (across (edge_variable e) (edge_point e)))
    <= 2 * average (cube n) w.
Proof.
move=> w0; have := sum_ends w0; rewrite !sum_average cube_size; set A := average edges _.
have A0 : 0 <= A by apply: average_ge0 => e; apply: Rplus_le_le_0_compat.
have [/INR_pos d0 _ _] := good; have := Rmult_le_compat_r _ _ _ A0 many_edges.
move=> many few; apply: (Rmult_le_reg_r (INR d * 2 ^ n)); last lra.
exact: Rmult_lt_0_compat (pow2_gt0 _).
Qed.

(** The graph lists each edge once, so its edges can be counted variable by variable. *)
Lemma count_by_variable (P : graph) : (forall x i, P (across i x) i = P x i) ->
  INR (count (fun e => P (edge_point e) (edge_variable e)) edges)
    <= 2 ^ n * sum (variables n) (fun i => edge_share n i (fun x => E x i && P x i)).
Proof.
move=> both; have [_ left _] := good; rewrite -sum_count sum_graph_edges sum_exchange -sum_scale.
apply: sum_le => i; rewrite mem_variables => inside; have /andP [i0 _] := inside.
rewrite sum_average cube_size; apply: Rmult_le_compat_l; first exact/Rlt_le/pow2_gt0.
apply: (average_le_inner_edges inside) => x sized up /=; rewrite -sized in inside.
rewrite !highE // high_across // up both /E /sloped directed_flip // acrossK /=.
have: directed f (way i) x i -> ~~ (X x && X (across i x)).
  case/andP=> differ _; apply: contra differ => /andP [/(left _ sized) [-> _]].
  by case/left=> [|<-]; rewrite ?size_across.
case: (directed _ _ _ _) => [/(_ isT)|_]; rewrite ?andbF /=; last lra.
by case: (X x) (X (across i x)) (Y x) (Y (across i x)) (P x i) => -[] [] [] [] //= _; lra.
Qed.
End Good.
