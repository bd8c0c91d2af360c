(** [coin_ordering] is uniform on the orderings, and [coin_any_subset] on all subsets. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Always Sums Mean Subsets Numbers Bounds Averages Chance.
From Unateness.Library Require Import Costs Sampling Nesting.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** * Orderings *)

Lemma perm_insert (a : nat) j t : perm_eq (take j t ++ a :: drop j t) (a :: t).
Proof. by rewrite -cat1s perm_catCA cat_take_drop. Qed.

Lemma always_ordering n f given c :
  always n f (coin_ordering given) (fun t d => perm_eq t given /\ d = c) c.
Proof.
apply: (@always_weaken _ _ _ _ (fun t d => perm_eq t (sort leq given) /\ d = c)); last first.
  by move=> t d [/permPl ->]; rewrite perm_sort.
rewrite /coin_ordering; elim: (sort _ _) => //= a s IH; apply: always_bind IH _ => t d [? ->] j _.
by rewrite /= (permPl (perm_insert _ _ _)) perm_cons.
Qed.

Lemma costs_ordering n f given : costs n f (coin_ordering given) 0 (fun t => perm_eq t given).
Proof.
by move=> c; apply: always_weaken (always_ordering _ _ _ _) _ => t d [? ->]; split=> //; lra.
Qed.

Lemma permutations_gt0 (s : seq nat) : (0 < size (permutations s))%N.
Proof. by have := mem_permutations s s; rewrite perm_refl; case: (permutations s). Qed.

Lemma sum_allpairs T U V (h : T -> U -> V) s (t : T -> seq U) g :
  sum [seq h a b | a <- s, b <- t a] g = sum s (fun a => sum (t a) (fun b => g (h a b))).
Proof. by rewrite sum_flatten sum_map; apply: sum_ext => a; rewrite sum_map. Qed.

Lemma permutations_insert (a : nat) s : uniq (a :: s) -> perm_eq (permutations (a :: s))
  [seq take j t ++ a :: drop j t | t <- permutations s, j <- iota 0 (size s).+1].
Proof.
move=> once; set built := flatten _; have sub : {subset permutations (a :: s) <= built}.
  move=> u /[!mem_permutations] same; have : a \in u by rewrite (perm_mem same) mem_head.
  move=> there; case/splitPr: there same => {}u v; rewrite -cat1s perm_catCA perm_cons => same.
  apply/allpairsP; exists (u ++ v, size u); rewrite mem_permutations mem_iota /=.
  by rewrite take_size_cat ?drop_size_cat // -(perm_size same) size_cat ltnS leq_addr.
have short : (size built <= size (permutations (a :: s)))%N.
  by rewrite size_allpairs size_iota !size_permutations // 1?mulnC //; case/andP: once.
have distinct := permutations_uniq (a :: s).
by apply: uniq_perm => //; [apply: leq_size_uniq sub _|case: (uniq_min_size distinct sub short)].
Qed.

Lemma mean_shuffle f s g : uniq s -> mean f (shuffle s) g = average (permutations s) g.
Proof.
elim: s g => [g _|a s IH g once]; first by rewrite /average /= INR_1; lra.
rewrite (average_perm _ (permutations_insert once)) [shuffle _]/= mean_bind.
rewrite IH; last by case/andP: once.
rewrite (average_ext _ (fun t => mean_draw _ _ _ _)) /average sum_scale_r sum_allpairs.
by rewrite size_allpairs INR_mul /Rdiv Rinv_mult Rmult_assoc [/ _ * _]Rmult_comm.
Qed.

Lemma mean_ordering f given g : uniq given ->
  mean f (coin_ordering given) g = average (permutations given) g.
Proof.
by move=> ?; rewrite mean_shuffle ?sort_uniq //;
  apply/average_perm/perm_permutations/permEl/perm_sort.
Qed.

(** The first item is uniform, and the others follow in a uniform order. *)
Lemma average_orderings_first (s : seq nat) g : uniq s -> (0 < size s)%N ->
  average (permutations s) g
    = average s (fun a => average (permutations (rem a s)) (fun t => g (a :: t))).
Proof.
move=> once some; rewrite {1}/average (sum_perm _ (permutationsE some)) undup_id // sum_allpairs.
rewrite /average /Rdiv -!sum_scale_r; apply: sum_ext_in => a there.
rewrite !size_permutations ?rem_uniq ?size_rem // -(prednK some) factS INR_mul Rinv_mult /=; ring.
Qed.

Lemma average_orderings_onto (s t : seq nat) (h : seq nat -> seq nat) g :
  uniq s -> uniq t -> size t = size s -> {in permutations s &, injective h} ->
  (forall u, perm_eq u s -> perm_eq (h u) t) ->
  average (permutations t) g = average (permutations s) (fun u => g (h u)).
Proof.
move=> ? ? same inj into; rewrite /average !size_permutations // same; congr (_ / _).
apply: sum_bijection; rewrite ?permutations_uniq ?size_permutations ?same // => u.
by rewrite !mem_permutations => /into.
Qed.

Lemma average_orderings_rev (s : seq nat) g : uniq s ->
  average (permutations s) g = average (permutations s) (fun u => g (rev u)).
Proof.
move=> ?; apply: average_orderings_onto => // [u v _ _|u]; last by rewrite perm_rev.
exact: (can_inj revK).
Qed.

Lemma average_orderings_map (h : nat -> nat) s g : uniq s -> injective h ->
  average (permutations (map h s)) g = average (permutations s) (fun u => g (map h u)).
Proof.
move=> ? inj; apply: average_orderings_onto; rewrite ?size_map ?map_inj_uniq //.
  by move=> u v _ _; apply: inj_map.
by move=> u; apply: perm_map.
Qed.

(** The order that a uniform ordering induces on some of its items is uniform. *)
Lemma average_orderings_filter (P : pred nat) s g : uniq s ->
  average (permutations s) (fun t => g (filter P t)) = average (permutations (filter P s)) g.
Proof.
move E : (size s) => m; elim: m s g E => [s g /size0nil -> //|m IH s g E once].
have kept a : filter P (rem a s) = rem a (filter P s).
  by rewrite !rem_filter ?filter_uniq // -!filter_predI; apply: eq_filter => i; apply: andbC.
have step a h : a \in s -> average (permutations (rem a s)) (fun t => h (filter P t))
    = average (permutations (rem a (filter P s))) h.
  by move=> there; rewrite IH ?kept ?rem_uniq ?size_rem ?E.
rewrite average_orderings_first ?E //; set whole := RHS.
rewrite -(@average_const _ s whole) ?E //; congr (_ / _); rewrite !(sum_split s P); congr (_ + _).
  case: (posnP (size (filter P s))) => [/size0nil -> //|some].
  rewrite sum_const /whole average_orderings_first ?filter_uniq // -sum_average.
  by apply: sum_ext_in => a /[!mem_filter] /andP [Pa /step <-]; rewrite /= Pa.
apply: sum_ext_in => a /[!mem_filter] /andP [/negbTE Pa /step same].
by rewrite /= Pa same rem_id // mem_filter Pa.
Qed.

(** The first k items are a uniform subset. *)
Lemma average_orderings_take s k g : uniq s -> (k <= size s)%N ->
  average (permutations s) (fun t => g (sort leq (take k t))) = average (subsets s k) g.
Proof.
elim: k s g => [|k IH] s g once fits.
  rewrite (@average_ext _ _ _ (fun=> g [::])) => [|t]; last by rewrite take0.
  by rewrite average_const ?permutations_gt0 // subsets_0 /average /= INR_1; lra.
rewrite average_orderings_first ?(leq_trans _ fits) //.
rewrite [RHS](@average_ext_in _ _ _ (fun t => average t (fun=> g t))) => [|t]; last first.
  by case/(subsetsP _ _ once) => _ _ E; rewrite average_const ?E.
rewrite member_of_subset //; apply: average_ext_in => a there.
rewrite -IH ?rem_uniq ?size_rem //; last by case: (size s) fits.
apply: average_ext => t; congr g; apply/(perm_sortP leq_total leq_trans anti_leq).
by rewrite /= perm_cons perm_sym perm_sort.
Qed.

(** * All subsets *)

Fixpoint sublists (s : seq nat) : seq (seq nat) :=
  if s is a :: rest then sublists rest ++ map (cons a) (sublists rest) else [:: [::]].

Lemma size_sublists s : size (sublists s) = (2 ^ size s)%N.
Proof. by elim: s => //= a s IH; rewrite size_cat size_map IH expnS mul2n addnn. Qed.

Lemma sublists_subseq s t : t \in sublists s -> subseq t s.
Proof.
elim: s t => [t /[!inE] //|a s IH t]; rewrite mem_cat => /orP [/IH sub|/mapP [u /IH ? ->]].
  exact: subseq_trans sub (subseq_cons _ _).
by rewrite /= eqxx.
Qed.

Lemma average_sublists_cons a s g : average (sublists (a :: s)) g
  = (average (sublists s) g + average (sublists s) (fun t => g (a :: t))) / 2.
Proof.
rewrite /average /= sum_cat sum_map size_cat size_map INR_add size_sublists INR_exp2.
by field; have := pow2_gt0 (size s); lra.
Qed.

Lemma mean_any_subset f given g :
  mean f (coin_any_subset given) g = average (sublists (sort leq given)) g.
Proof.
rewrite mean_check; elim: (sort _ _) g => [|a s IH] g; first by rewrite /average /= INR_1; lra.
by rewrite average_sublists_cons /= !mean_bind !IH INR_2.
Qed.

Lemma costs_any_subset n f given : uniq given ->
  costs n f (coin_any_subset given) 0 (fun t => subseq t (sort leq given)).
Proof.
move=> once; apply: costs_check => //; elim: (sort _ _) => [|a s IH].
  by apply: costs_return; [lra|].
move=> c j _; apply: always_bind (IH c) _ => t d [sub ?]; split=> //.
by case: (j == 1%N); [rewrite /= eqxx|apply: subseq_trans sub (subseq_cons _ _)].
Qed.
