(** [coin_ordering] is uniform on the orderings. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude.
From Unateness.Library Require Import Always Sums Mean Subsets Numbers Bounds Averages Chance.
From Unateness.Library Require Import Sampling.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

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

Lemma average_orderings_onto (s t : seq nat) (h : seq nat -> seq nat) g :
  uniq s -> uniq t -> size t = size s -> {in permutations s &, injective h} ->
  (forall u, perm_eq u s -> perm_eq (h u) t) ->
  average (permutations t) g = average (permutations s) (fun u => g (h u)).
Proof.
move=> ? ? same inj into; rewrite /average !size_permutations // same; congr (_ / _).
apply: sum_bijection; rewrite ?permutations_uniq ?size_permutations ?same // => u.
by rewrite !mem_permutations => /into.
Qed.

Lemma average_orderings_map (h : nat -> nat) s g : uniq s -> injective h ->
  average (permutations (map h s)) g = average (permutations s) (fun u => g (map h u)).
Proof.
move=> ? inj; apply: average_orderings_onto; rewrite ?size_map ?map_inj_uniq //.
  by move=> u v _ _; apply: inj_map.
by move=> u; apply: perm_map.
Qed.
