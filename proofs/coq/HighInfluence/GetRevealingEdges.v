(** Lemma 7.2: Figure 8 finds an edge in each part that reveals. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Chance Library.Cube Library.Flips Library.Numbers.
From Unateness Require Import Library.Bounds Library.Repetition.
From Unateness Require Import Generated.Counts Generated.GetRevealingEdges.
From Unateness Require Import Definitions.Edges Definitions.Revealing.
From Unateness Require Import Definitions.Searches Preliminaries.
From Unateness Require Import Definitions.FindingEdges HighInfluence.ChangeChance.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma mem_edge_set_of s : edge_set_of s =i s.
Proof. by move=> e; rewrite mem_sort mem_undup. Qed.

Lemma size_edge_set_of (s : seq edge) : size (edge_set_of s) <= size s.
Proof. by rewrite size_sort size_undup. Qed.

Lemma truly_revealed_sets n f given q b : all (edge_along n f given) b ->
  q =i map edge_variable b -> truly_revealed n f given (Revealed (set_of q) (edge_set_of b)).
Proof.
move=> along same; split; rewrite /= ?set_of_uniq ?(eq_all_r (mem_edge_set_of b)) // => i.
by rewrite mem_set_of same (eq_mem_map _ (mem_edge_set_of b)).
Qed.

Lemma truly_revealed_inside n f given found :
  truly_revealed n f given found -> {subset revealed_variables found <= given}.
Proof. by case=> /allP along _ same i; rewrite same => /mapP [e /along /and4P [_ ? _ _] ->]. Qed.

Lemma edges_along_more n f (s t : seq nat) b :
  {subset s <= t} -> all (edge_along n f s) b -> all (edge_along n f t) b.
Proof. by move=> st; apply: sub_all => e /and4P [? /st ? ? ?]; apply/and4P. Qed.

(** Disjoint parts that a set meets are no more than its members. *)
Lemma parts_met (parts : seq (seq nat)) (q : seq nat) :
  uniq (flatten parts) -> count (has (mem q)) parts <= size q.
Proof.
move=> once; apply: (@leq_trans (count (mem q) (flatten parts))).
  by elim: (parts) => //= part rest IH; rewrite count_cat leq_add // has_count; case: count.
rewrite -size_filter; apply: uniq_leq_size (filter_uniq _ once) _ => i.
by rewrite mem_filter => /andP [].
Qed.

Lemma part_subseq (parts : seq (seq nat)) part : part \in parts -> subseq part (flatten parts).
Proof.
case/splitPr => before after; rewrite flatten_cat.
exact: subseq_trans (prefix_subseq _ _) (suffix_subseq _ _).
Qed.

Section Figure8.
Variables (n : nat) (f : oracle) (x : point) (parts : seq (seq nat)) (delta C : R).
Hypotheses (n2 : 1 < n) (xn : size x = n) (valid : are_parts n parts).
Hypothesis delta01 : (0 < delta <= 1)%R.

Let L := log2 (INR n).
Let rounds := ceil (L ^ 2 / delta).
Let figure := get_revealing_edges n x parts delta (paper C).

Lemma parts_variables : {subset flatten parts <= variables n}.
Proof.
case/and3P: valid => _ real /andP [/allP range _] i there; rewrite mem_variables.
by have := range i there; have := memPn real i there; clear; lia.
Qed.

Lemma parts_uniq : uniq (flatten parts).
Proof. by case/and3P: valid => _ _ /andP []. Qed.

Lemma part_uniq part : part \in parts -> uniq part.
Proof. by move/part_subseq/subseq_uniq; apply; apply: parts_uniq. Qed.

Lemma search_part part s c : part \in parts -> uniq s -> {subset s <= part} ->
  always n f (binary_search n x s) (fun r d => d <= c + (2 + up_log 2 n) /\
    if r is Some e then edge_along n f part e else f (flip x s) = f x) c.
Proof.
move=> /part_subseq /mem_subseq inside once sub.
have real : {subset s <= variables n} by move=> i /sub /inside /parts_variables.
apply: always_weaken (@lemma_2_1_explicit n f x s c xn (are_variables_sub once real)) _.
move=> r d [found spent].
split.
  apply: leq_trans spent _; rewrite addnA leq_add2l leq_up_log // -[n]size_variables.
  exact: uniq_leq_size.
case: r found => [[y i] [_ edge _ [k /(mem_nth 0) there [yE iE]]]|] //.
by rewrite /edge_along /= edge yE iE size_flip xn eqxx sub ?real.
Qed.

Lemma get_revealing_edges_runs c : always n f figure (fun found d =>
  [/\ truly_revealed n f (flatten parts) found, size (revealed_edges found) <= size parts * rounds
    & d <= c + size parts * (rounds * (2 + up_log 2 n))]) c.
Proof.
have [/is_positiveP d0 _] := delta01; set w := 2 + _.
pose true_edges (s : seq nat * seq edge) :=
  all (edge_along n f (flatten parts)) s.2 /\ s.1 = map edge_variable s.2.
rewrite /figure /get_revealing_edges valid n2 d0 (introT (is_shareP _)) //.
apply: (always_for_done (I := fun done s d =>
  [/\ true_edges s, size s.2 <= size done * rounds & d <= c + size done * (rounds * w)])).
- by rewrite addn0.
- move=> done part rest [q b] d partsE [sofar few spent].
  have there : part \in parts by rewrite partsE mem_cat mem_head orbT.
  apply: (always_for (I := fun k s e =>
    [/\ true_edges s, size s.2 + k <= size b + rounds & e + k * w <= d + rounds * w])).
  + by rewrite size_iota.
  + move=> k _ [q' b'] e [[along /= ->] room left].
    apply: always_bind (always_part_subset _ _ _ (part_uniq there)) _ => s _ [once sub ->].
    apply: always_bind (search_part _ there once sub) _ => r e' [paid found].
    have next : e' + k * w <= d + rounds * w by move: left paid; rewrite -/w mulSn; clear; lia.
    case: r found => [a|] found; split; rewrite //= ?size_rcons ?addSnnS //; last first.
      by apply: leq_trans room; rewrite leq_add2l.
    split; last by rewrite /= map_rcons.
    rewrite all_rcons along andbT -all_seq1.
    by apply: edges_along_more (mem_subseq (part_subseq there)) _; rewrite all_seq1.
  + move=> [q' b'] e [fine room left].
    by split=> //; move: few room spent left; rewrite size_rcons mulSn /=; clear; lia.
- move=> [q b] d [[along /= ->] few spent]; split=> //; first exact: truly_revealed_sets.
  exact: leq_trans (size_edge_set_of b) few.
Qed.

Local Open Scope R_scope.

Lemma part_missed part : part \in parts ->
  chance f figure (fun found => ~~ has (mem (revealed_variables found)) part)
    <= (1 - change_chance f x part) ^ rounds.
Proof.
move=> there; pose missed (q : seq nat) := ind (~~ has (mem q) part).
pose rate other := if other == part then 1 - change_chance f x part else 1.
have rate0 other : 0 <= rate other.
  by rewrite /rate; case: eqP; have := change_chance_bounds f x part; lra.
have missed_more q i : missed (rcons q i) <= missed q.
  by apply/ind_le/contra/sub_has => j /=; rewrite mem_rcons inE orbC => ->.
rewrite chance_mean /figure /get_revealing_edges !mean_check; set body := fun _ : seq nat => _.
have turn other s (g : flow _ revealed -> R) u : other \in parts -> 0 <= u ->
    (forall s, g (Next s) <= missed s.1 * u) ->
      mean f (body other s) g <= missed s.1 * u * rate other ^ rounds.
  move=> valid_part u0 later; case: s => q b; rewrite /body !mean_check -[rounds](size_iota 0).
  apply: (mean_for_le (W := fun k (s : seq nat * seq edge) => missed s.1 * u * rate other ^ k));
    last by move=> [q' b']; rewrite Rmult_1_r; apply: later.
  move=> k _ [q' b'] _; set v := u * rate other ^ k.
  have v0 : 0 <= v by apply: Rmult_le_pos u0 (pow_le _ _ _).
  pose stays s := if other == part then ind (~~ (f (flip x s) != f x)) else 1.
  have -> : missed (q', b').1 * u * rate other ^ k.+1
      = mean f (coin_any_subset other) (fun s => missed q' * stays s * v).
    rewrite mean_scale_r mean_scale /stays /= {1}/rate /v; case: eqP => [->|_].
      by rewrite -chance_mean chance_not /change_chance; ring.
    by rewrite mean_const; ring.
  rewrite mean_bind; apply: (mean_le_always (always_part_subset n f 0 (part_uniq valid_part))).
  move=> s _ [once sub _]; rewrite mean_bind -[X in _ <= X](mean_const f (binary_search n x s)).
  apply: (mean_le_always (search_part 0 valid_part once sub)) => r _ [_ found].
  case: r found => [e /and4P [_ inside _ _]|same] /=; rewrite Rmult_assoc -/v /stays.
    apply: Rmult_le_compat_r => //; case: eqP inside => [-> inside|_ _]; last by rewrite Rmult_1_r.
    rewrite {1}/missed (_ : has _ _);
      first exact: Rmult_le_pos (proj1 (ind_bounds _)) (proj1 (ind_bounds _)).
    by apply/hasP; exists (edge_variable e); rewrite //= mem_rcons mem_head.
  by rewrite same eqxx if_same; lra.
set after := fun '(q, b) => _; set g := fun found => ind _.
suff all_parts rest s : {subset rest <= parts} -> mean f (for_each rest s body after) g
    <= missed s.1 * (if part \in rest then rate part ^ rounds else 1).
  apply: Rle_trans (all_parts _ _ (fun _ => id)) _; rewrite there;
    have := pow_le _ rounds (rate0 part).
  by rewrite /rate eqxx; have : missed [::] <= 1 := proj2 (ind_bounds _); rewrite [fst _]/=; nra.
elim: rest s => [[q b] _|other rest IH s sub].
  by rewrite /= Rmult_1_r /g /missed (eq_has (mem_set_of q)); apply: Rle_refl.
have small : 0 <= rate part ^ rounds <= 1.
  split; first exact: pow_le.
  by rewrite -(pow1 rounds); apply: pow_incr; rewrite /rate eqxx;
    have := change_chance_bounds f x part; lra.
cbn [for_each]; rewrite mean_bind.
apply: Rle_trans (turn _ _ _ (if part \in rest then rate part ^ rounds else 1) _ _ _) _.
- exact/sub/mem_head.
- by case: ifP; lra.
- by move=> s'; apply: IH => p pr; apply/sub/mem_behead.
rewrite Rmult_assoc; apply: Rmult_le_compat_l; first exact: (proj1 (ind_bounds _)).
rewrite inE; case: (eqVneq part other) => [<-|differ] /=; first by case: ifP; nra.
by rewrite [rate other]/rate eq_sym (negbTE differ) pow1; lra.
Qed.

Lemma lemma_7_2_proof :
  chance f figure (fun found => has (fun part => ~~ has (mem (revealed_variables found)) part)
                                    (filter (reveals f x delta) parts))
    <= INR n * exp (- L ^ 2).
Proof.
apply: Rle_trans (union_bound _ _ _ _) _.
apply: Rle_trans (sum_le_const (c := exp (- L ^ 2)) _) _ => [part|].
  rewrite mem_filter => /andP [/at_leastP high /part_missed missed].
  apply: Rle_trans missed (Rle_trans _ _ _ (pow_le_exp _ (proj2 (change_chance_bounds _ _ _))) _).
  apply: exp_le; have := ceil_ge (L ^ 2 / delta); have := @div_mulK (L ^ 2) delta.
  by have := pos_INR rounds; rewrite -/rounds; nra.
apply: Rmult_le_compat_r; first exact/Rlt_le/exp_pos.
apply: INR_leq; rewrite size_filter -[n]size_variables; apply: leq_trans (parts_met _ parts_uniq).
rewrite -size_filter -(filter_predT parts) -filter_predI.
rewrite filter_predT -size_filter; apply: size_subseq; rewrite subseq_filter filter_subseq andbT.
apply/allP => -[|i part]; rewrite mem_filter /=.
  by case/andP=> /andP [/at_leastP]; rewrite change_chance_nil; lra.
by case/andP=> _ /part_subseq /mem_subseq /(_ i (mem_head _ _)) /parts_variables ->.
Qed.

Lemma lemma_7_2_indices : chance f figure (fun found => has
    (fun j => ~~ has (mem (revealed_variables found)) (nth [::] parts j.-1))
      (reveal f x parts delta))
  <= INR n * exp (- L ^ 2).
Proof.
apply: Rle_trans lemma_7_2_proof; apply: chance_le => found /hasP [j].
rewrite mem_filter mem_iota => /andP [high range] missed; apply/hasP;
  exists (nth [::] parts j.-1) => //.
by rewrite mem_filter high mem_nth //; case: (j) range.
Qed.
End Figure8.
