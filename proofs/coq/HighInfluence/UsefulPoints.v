(** Lemmas 7.6 and 7.7 and Corollary 7.8: a d-good graph has many points that often reveal. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Mean Library.Chance.
From Unateness Require Import Library.Cube Library.Flips Library.Numbers Library.Bounds.
From Unateness Require Import Definitions.Edges Definitions.Graphs Definitions.Revealing.
From Unateness Require Import HighInfluence.ChangeChance HighInfluence.Partitions.
From Unateness Require Import HighInfluence.Degrees.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Lemma INR_hundred d : INR (100 * d) = 100 * INR d.
Proof. by rewrite INR_mul (INR_IZR_INZ 100). Qed.

Lemma count_taken (s : seq nat) r : (count (mem s) (iota 1 r) <= size s)%N.
Proof.
rewrite -size_filter; apply: uniq_leq_size; first exact/filter_uniq/iota_uniq.
by move=> j; rewrite mem_filter => /andP [].
Qed.

Lemma often_revealing_weaken f given r eta gamma delta eta' gamma' delta' x :
  eta' <= eta -> gamma' <= gamma -> delta' <= delta ->
  often_revealing f given r eta gamma delta x -> often_revealing f given r eta' gamma' delta' x.
Proof.
move=> ? ? ? /at_leastP often; apply/at_leastP/(@Rle_trans _ eta) => //.
apply: Rle_trans often (chance_le _ _ _) => parts /at_leastP; rewrite /is_revealing !size_reveal.
have /INR_leq : (count (reveals f x delta) parts <= count (reveals f x delta') parts)%N.
  by apply: sub_count => part /at_leastP ?; apply/at_leastP; lra.
by move=> ? ?; apply/at_leastP; have := pos_INR (size parts); nra.
Qed.

Section UsefulPoints.
Variables (n : nat) (f : oracle) (hidden given : seq nat) (b : bool) (d : nat) (X Y : pred point).
Notation E := (influence_graph f hidden).
Hypotheses (once : uniq given) (inside : {subset hidden <= given}).
Hypothesis good : good_graph n f E b d X Y.

Let items := sort leq given.
Let r := (100 * d)%N.
Let Good := good_point n f E d X Y given.
Let r0 : (0 < r)%N. Proof. by rewrite muln_gt0; case: good. Qed.
Let rE : INR r = 100 * INR d := INR_hundred d.
Let d1 : 1 <= INR d. Proof. by apply: INR_ge1; case: good. Qed.

Definition revealing_fibres x delta pool g : R :=
  INR (count (fun j => reveals f x delta (fibre pool g j)) (iota 1 r)).

Lemma is_revealing_fibres x pool g gamma delta : is_revealing f x (fibres pool r g) gamma delta
  = at_least (revealing_fibres x delta pool g) (gamma * (100 * INR d)).
Proof. by rewrite /is_revealing size_reveal size_fibres count_map -rE. Qed.

Lemma revealing_chance_all x gamma delta : revealing_chance f x given r gamma delta =
  chance f (coin_map items r)
    (fun g => at_least (revealing_fibres x delta items g) (gamma * (100 * INR d))).
Proof.
rewrite /revealing_chance !chance_mean mean_partition //.
by apply: mean_ext => g; rewrite is_revealing_fibres.
Qed.

Lemma revealing_chance_rest x N gamma delta :
  revealing_chance f x (difference given N) r gamma delta =
  chance f (coin_map items r) (fun g =>
    at_least (revealing_fibres x delta (difference items N) g) (gamma * (100 * INR d))).
Proof.
rewrite /revealing_chance !chance_mean mean_partition_difference //.
by apply: mean_ext => g; rewrite is_revealing_fibres.
Qed.

Lemma fibre_untouched N g j : j \notin map g N -> fibre (difference items N) g j = fibre items g j.
Proof.
move=> free; rewrite /fibre -filter_predI; apply: eq_filter => i /=.
by case: eqP => //= gi; apply: contra free => /(map_f g); rewrite gi.
Qed.

Lemma degree_right y : size y = n -> Y y -> INR (degree n E X y) <= 2 * INR d.
Proof. by case: good => _ _ right yn /(right y yn) [_ /INR_leq]; rewrite INR_mul. Qed.

Lemma degree_left x : size x = n -> X x -> INR d <= INR (degree n E Y x) <= 2 * INR d.
Proof.
by case: good => _ left _ xn /(left x xn) [_ /andP [/INR_leq ? /INR_leq]]; rewrite INR_mul.
Qed.

(** N(y) touches at most 2d of the 10d parts that reveal, whatever the partition. *)
Lemma lemma_7_6_proof y : size y = n -> Good y ->
  often_revealing f given r (1 / 20) (1 / 20) (1 / 20) y.
Proof.
move=> yn /andP [/(degree_right yn) few /at_leastP]; set N := directions n E X y.
rewrite revealing_chance_rest => often; apply/at_leastP; rewrite revealing_chance_all.
apply: Rle_trans (Rle_trans _ _ _ often (chance_le _ _ _)) => [|g /at_leastP many]; first lra.
suff: revealing_fibres y (1 / 10) (difference items N) g
    <= revealing_fibres y (1 / 20) items g + INR (degree n E X y) by move=> ?; apply/at_leastP; lra.
rewrite -INR_add; apply: INR_leq; rewrite /degree -/N -(size_map g).
apply: leq_trans (leq_add (leqnn _) (count_taken _ r)); rewrite -count_predUI.
apply: leq_trans (leq_addr _ _); apply: sub_count => j /=.
case: (boolP (j \in map g N)) => [_ _|/fibre_untouched -> /at_leastP ?]; first exact: orbT.
by rewrite orbF; apply/at_leastP; lra.
Qed.

(** The part of [i] holds no other variable of N(x), and reveals at x. *)
Definition serves x (g : nat -> nat) i :=
  [&& g i \in iota 1 r, all (fun l => (g l == g i) ==> (l == i)) (directions n E Y x)
    & reveals f x (9 / 20) (fibre items g (g i))].

Lemma serves_count x g s : subseq s (directions n E Y x) ->
  INR (count (serves x g) s) <= revealing_fibres x (9 / 20) items g.
Proof.
move=> sub; apply: INR_leq; rewrite -!size_filter -(size_map g); apply: uniq_leq_size.
  rewrite map_inj_in_uniq ?filter_uniq ?(subseq_uniq sub) ?directions_uniq // => l i.
  rewrite !mem_filter =>
    /andP [_ /(mem_subseq sub) ls] /andP [/and3P [_ /allP /(_ l ls) alone _] _].
  by move/eqP/(implyP alone)/eqP.
by move=> j /mapP [i]; rewrite !mem_filter => /andP [/and3P [? _ ?] _] ->; apply/andP.
Qed.

Lemma serves_assign x i g j : X x -> i \in directions n E Y x ->
  let y := flip x [:: i] in let N := directions n E X y in
  j \in iota 1 r -> j \notin map g (directions n E Y x ++ N) ->
  ~~ reveals f y (1 / 10) (fibre (difference items N) g j) -> serves x (assign g i j) i.
Proof.
move=> Xx /mem_directions [edge ih iv _] y N range; rewrite map_cat mem_cat negb_or.
case/andP=> far_x far_y /at_leastP; rewrite fibre_untouched // => quiet.
have place : assign g i j i = j by rewrite /assign eqxx.
rewrite /serves place range /=; apply/andP; split.
  apply/allP => l /(map_f g); rewrite /assign; case: (l == i); rewrite ?implybT //.
  by case: eqP => // ->; rewrite (negbTE far_x).
have unique : uniq (fibre items (assign g i j) j) by rewrite filter_uniq ?sort_uniq.
have moved : g i != j.
  apply: contraNneq far_y => <-; apply: map_f.
  by rewrite mem_filter influence_graph_flip flipK /influence_graph edge ih Xx.
apply/at_leastP; rewrite (change_chance_edge unique _ edge); last first.
  by rewrite mem_filter place eqxx mem_sort inside.
have -> : rem i (fibre items (assign g i j) j) = fibre items g j.
  rewrite rem_filter // -filter_predI; apply: eq_filter => l /=; rewrite /assign.
  by case: (l =P i) => // ->; rewrite (negbTE moved).
by have := change_chance_bounds f x (fibre items g j); rewrite -/y; lra.
Qed.

(** Draw the place of [i] last. At most 4d places are taken, and few reveal at x^i. *)
Lemma serves_often x i : size x = n -> X x -> i \in directions n E Y x -> ~~ Good (flip x [:: i]) ->
  3 / 4 <= chance f (coin_map items r) (serves x ^~ i).
Proof.
move=> xn Xx there; have [_ ih _ Yy] := mem_directions there.
rewrite /Good /good_point Yy => /at_leastP; rewrite revealing_chance_rest.
set y := flip x _; set N := directions n E X y; set revealing := fun g => at_least _ _ => rare.
suff: chance f (coin_map items r) (fun g => ~~ serves x g i)
    <= 14 / 100 + 1 * chance f (coin_map items r) revealing by rewrite chance_not; lra.
rewrite !chance_mean -mean_affine (@mean_map_again _ _ r0 i) ?mem_sort ?inside //.
apply: mean_le => g; pose taken := map g (directions n E Y x ++ N).
pose loud j := reveals f y (1 / 10) (fibre (difference items N) g j).
apply: Rle_trans (share_le (Q := fun j => (j \in taken) || loud j) _) _ => [j range|].
  by apply: contraNT; rewrite negb_or => /andP []; apply: serves_assign.
rewrite (_ : 14 / 100 + _ = 4 / 100 + (1 / 10 + ind (revealing g))); last lra.
apply: Rle_trans (share_or _ _ _) (Rplus_le_compat _ _ _ _ _ _).
  rewrite share_count size_iota [X in _ / X]rE; apply: div_le; first lra.
  apply: Rle_trans (INR_leq (count_taken _ _)) _; rewrite size_map size_cat INR_add.
  have := degree_left xn Xx; have := degree_right (etrans (size_flip _ _) xn) Yy.
  by rewrite /degree -/y -/N; lra.
rewrite /revealing; case: at_leastP => [_|quiet] /=; first by apply: Rle_trans (share_le1 _ _) _;
  lra.
rewrite share_count size_iota [X in _ / X]rE; apply: div_le; first lra.
by apply: Rle_trans (Rlt_le _ _ (Rnot_le_lt _ _ quiet)) _; lra.
Qed.

Let plain y := Y y && ~~ Good y.

Lemma plain_neighbours_reveal x : size x = n -> X x -> (d <= 4 * degree n E plain x)%N ->
  often_revealing f given r (1 / 3) (1 / 4000) (9 / 20) x.
Proof.
move=> xn Xx /INR_leq; rewrite INR_mul (INR_IZR_INZ 4) /degree [Z.of_nat _]/=.
have sub : subseq (directions n E plain x) (directions n E Y x).
  rewrite subseq_filter filter_subseq andbT; apply/allP => i.
  by rewrite mem_filter => /andP [/and3P [-> ->]].
set s := directions _ _ _ _ in sub * => many; apply/at_leastP; rewrite revealing_chance_all.
set revealing := fun g => at_least _ _.
have : INR (size s) * (3 / 4) <= mean f (coin_map items r) (fun g => INR (count (serves x g) s)).
  under mean_ext => g do rewrite -sum_count.
  rewrite mean_sum; apply: sum_ge_const => i there; rewrite -chance_mean.
  by apply: serves_often (mem_subseq sub there) _ => //;
    case/mem_directions: there => _ _ _ /andP [].
have : mean f (coin_map items r) (fun g => INR (count (serves x g) s))
    <= INR (size s) / 10
       + (INR (size s) - INR (size s) / 10) * chance f (coin_map items r) revealing.
  apply: reverse_markov => [g|g /at_leastP]; first exact/INR_leq/count_size.
  by have := serves_count g sub; lra.
by move: (chance _ _ _) (mean _ _ _) (INR (size s)) many d1; clear; move=> *; nra.
Qed.

Lemma lemma_7_7_proof : (100 * count Good (cube n) <= count X (cube n))%N ->
  (count X (cube n) <= 2 * count
     (fun x => X x && often_revealing f given r (1 / 3) (1 / 4000) (9 / 20) x) (cube n))%N.
Proof.
set useful := fun x => _ && _; pose rest x := X x && ~~ useful x; case: (good) => d0 left right few.
have split : count X (cube n) = (count useful (cube n) + count rest (cube n))%N.
  rewrite !count_big -big_split; apply: eq_bigr => x _; rewrite /rest /useful.
  by case: (X x); case: often_revealing.
suff: (d * count rest (cube n) <= d * (4 * count Good (cube n)))%N.
  by rewrite leq_pmul2l //; move: split few; clear; lia.
have low : (uphalf d * count rest (cube n) <= crossing n f hidden rest Good)%N.
  apply: crossing_ge => x xn /andP [Xx]; rewrite /useful Xx /=.
  move/(contra (plain_neighbours_reveal xn Xx)); have [_] := left x xn Xx.
  rewrite (degree_split _ _ _ Y Good) -/plain.
  have : (degree n E (fun y => Y y && Good y) x <= degree n E Good x)%N.
    by apply: degree_sub => y _ /andP [].
  by clear; lia.
have high : (crossing n f hidden rest Good <= 2 * d * count Good (cube n))%N.
  rewrite crossingC; apply: crossing_le => y yn /andP [/(right y yn) [_ most] _].
  by apply: leq_trans most; apply: degree_sub => x _ /andP [].
have /leq_mul/(_ (leqnn (count rest (cube n)))) : (d <= 2 * uphalf d)%N by clear; lia.
by move: low high; clear; lia.
Qed.

Lemma lemma_7_7_shares : density n Good <= density n X / 100 -> density n X / 2
  <= density n (fun x => X x && often_revealing f given r (1 / 3) (1 / 4000) (9 / 20) x).
Proof.
have /Rinv_0_lt_compat unit := pow2_gt0 n; rewrite /density => few.
have /lemma_7_7_proof /INR_leq : (100 * count Good (cube n) <= count X (cube n))%N.
  by apply: leq_INR; rewrite INR_hundred; move: unit few; rewrite /Rdiv; clear; nra.
by rewrite INR_mul INR_2 /Rdiv; move: unit; clear; nra.
Qed.

Lemma many_useful_points : (count X (cube n)
  <= 100 * count (often_revealing f given r (1 / 20) (1 / 4000) (1 / 20)) (cube n))%N.
Proof.
have sub (P Q : pred point) : (forall x, size x = n -> P x -> Q x) ->
    (count P (cube n) <= count Q (cube n))%N.
  by move=> PQ; rewrite !count_big; apply: leq_big_cube => x /PQ; case: (P x) => // ->.
case: (leqP (100 * count Good (cube n)) (count X (cube n))) => [/lemma_7_7_proof|/ltnW] many.
- apply: leq_trans many (leq_mul _ (sub _ _ _)) => // x _ /andP [_].
  by apply: often_revealing_weaken; lra.
- apply: leq_trans many (leq_mul _ (sub _ _ _)) => // y yn /(lemma_7_6_proof yn).
  by apply: often_revealing_weaken; lra.
Qed.

Lemma corollary_7_8_proof :
  density n X / 100 <= share (cube n) (often_revealing f given r (1 / 20) (1 / 4000) (1 / 20)).
Proof.
have /INR_leq := many_useful_points; rewrite share_count size_cube INR_exp2 INR_hundred /density.
by have /Rinv_0_lt_compat := pow2_gt0 n; rewrite /Rdiv; clear; nra.
Qed.
End UsefulPoints.
