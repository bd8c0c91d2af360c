(** The result of a search along a path, with and without the placeholder: Claim 3.3's multisets. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Numbers Library.Cube.
From Unateness Require Import Library.Flips Definitions.Edges.
From Unateness Require Import Definitions.Probes Preprocessing.Bisection.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

(** * Trading i for the placeholder *)

Definition trade (n i j : nat) : nat := if j == i then n.+1 else if j == n.+1 then i else j.

Lemma sub_orderingE n order i : sub_ordering n order i = map (trade n i) order. Proof. by []. Qed.

Lemma tradeK n i : involutive (trade n i).
Proof.
move=> j; rewrite /trade; case: (eqVneq j i) => [->|ji]; first by rewrite eqxx; case: eqP.
by case: (eqVneq j n.+1) => [->|jn]; rewrite ?eqxx // (negbTE ji) (negbTE jn).
Qed.

Lemma trade_inj n i : injective (trade n i). Proof. exact/inv_inj/tradeK. Qed.

Lemma trade_other n i j : j != i -> j != n.+1 -> trade n i j = j.
Proof. by rewrite /trade => /negbTE -> /negbTE ->. Qed.

Lemma mem_sub_ordering n s i j : (j \in sub_ordering n s i) = (trade n i j \in s).
Proof. by rewrite -{1}(tradeK n i j) sub_orderingE (mem_map (@trade_inj n i)). Qed.

Lemma sub_ordering_id n s i : i \notin s -> n.+1 \notin s -> sub_ordering n s i = s.
Proof. by move=> /memPn a /memPn b; apply: map_id_in => j js; apply: trade_other; auto. Qed.

Lemma sub_ordering_variables n s i :
  are_variables n s -> i \in s -> are_variables n (sub_ordering n s i).
Proof.
case/andP=> /allP range once /range valid.
rewrite /are_variables sub_orderingE (map_inj_uniq (@trade_inj n i)) once andbT.
by apply/allP => _ /mapP [j /range + ->]; rewrite /trade; do 2?case: ifP => //=.
Qed.

Lemma flip_sub_ordering x s i : (size x).+1 \notin s ->
  flip x (sub_ordering (size x) s i) = if i \in s then flip (flip x [:: i]) s else flip x s.
Proof.
move=> plain; case: ifP => there; last by rewrite sub_ordering_id ?there.
rewrite [RHS]/flip size_flip; apply/eq_in_map => k; rewrite mem_iota => /= small.
rewrite nth_flip // mem_sub_ordering inE -addbA /trade eqSS (ltn_eqF small).
by case: eqP => [->|//]; rewrite there (negbTE plain).
Qed.

(** * The result of a search *)

Definition path_point (x : point) (order : seq nat) (j : nat) : point := flip x (take j order).

Definition stop (f : oracle) (x : point) (order : seq nat) : nat :=
  bisect (fun j => f (path_point x order j) != f x) (size order).+1 0 (size order).

Definition path_edge (x : point) (order : seq nat) (j : nat) : edge :=
  Edge (path_point x order j) (nth 0 order j).

Definition searched (f : oracle) (x : point) (order : seq nat) : option edge :=
  if f x == f (flip x order) then None else Some (path_edge x order (stop f x order)).

Section FourSearches.
Variables (n : nat) (f : oracle) (order : seq nat) (i : nat).
Hypotheses (once : uniq order) (plain : n.+1 \notin order) (there : i \in order).
Let k := (index i order).+1.
Let m := size order.
Let order' := sub_ordering n order i.
Let inside : 0 < k <= m. Proof. by rewrite /= index_mem. Qed.

Lemma path_point_sub x j : size x = n ->
  path_point x order' j = splice k (path_point x order) (path_point (flip x [:: i]) order) j.
Proof.
move=> xn; rewrite /path_point /order' /sub_ordering -map_take -xn flip_sub_ordering.
  by rewrite in_take // /splice ltnS ltnNge; case: (j <= _).
by rewrite xn; apply: contra plain; apply: mem_take.
Qed.

Lemma nth_sub j : j < m -> j.+1 != k -> nth 0 order' j = nth 0 order j.
Proof.
move=> small other; rewrite (nth_map 0) //; apply: trade_other.
  by apply: contraNneq other => iE; rewrite /k -iE index_uniq.
by apply: contraNneq plain => <-; apply: mem_nth.
Qed.

Lemma path_edge_before x j : size x = n -> j.+1 < k -> path_edge x order' j = path_edge x order j.
Proof. by move=> xn ?; rewrite /path_edge path_point_sub // /splice ifT ?nth_sub //; lia. Qed.

Lemma path_edge_after x j : size x = n -> k <= j < m ->
  path_edge x order' j = path_edge (flip x [:: i]) order j.
Proof. by move=> xn ?; rewrite /path_edge path_point_sub // /splice ifF ?nth_sub //; lia. Qed.

Lemma path_point_step x : path_point x order k = flip (path_point x order k.-1) [:: i].
Proof.
by rewrite /path_point (take_nth 0) ?nth_index // flip_rcons // in_take // ltnn.
Qed.

Lemma searched_pair_off x : size x = n -> unnoticed f order i x ->
  perm_eq [:: searched f x order; searched f (flip x [:: i]) order]
    [:: searched f x order'; searched f (flip x [:: i]) order'].
Proof.
move=> xn /allP quiet; set y := flip x [:: i]; have yn : size y = n by rewrite size_flip.
have yx : flip y [:: i] = x by apply: flipK.
have agree j : j \in probed m k -> f (path_point y order j) = f (path_point x order j).
  by move/quiet/eqP => same; rewrite /path_point flipC.
have start : f y = f x by have := agree 0 isT; rewrite /path_point take0 !flip_nil.
have finish : f (flip y order) = f (flip x order).
  by have := agree m; rewrite /path_point take_size !inE eqxx orbT; apply.
have whole z : size z = n -> flip z order' = flip (flip z [:: i]) order.
  by move=> zn; rewrite /order' -zn flip_sub_ordering ?there // zn.
rewrite /searched !whole // yx -/y start finish; case: eqP => // /eqP differ.
pose u z j := f (path_point z order j) != f x.
pose search w := bisect w m.+1 0 m.
have stop_sub z : size z = n -> f z = f x ->
    stop f z order' = search (splice k (u z) (u (flip z [:: i]))).
  move=> zn same; rewrite /stop size_map; apply: bisect_ext => j _.
  by rewrite path_point_sub // same /splice; case: ifP.
rewrite !stop_sub // yx -/y /stop start -/m -/(u x) -/(u y) -!/(search _).
have range w : search w < m by case/andP: (@bisect_range w m.+1 0 m (leq_trans (ltn0Sn _) inside)).
have : pair_off k search (u x) (u y).
  apply: bisect_pair_off; rewrite ?subn0 //.
  - by rewrite /u /path_point take0 flip_nil eqxx.
  - by rewrite /u /path_point take_size eq_sym.
  - by have [/quiet/eqP same _] := probed_ends inside; rewrite /u path_point_step -same.
  - by move=> j asked; rewrite /u agree // !inE asked !orbT.
case=> -[-> -> first second]; first by rewrite !path_edge_before.
by rewrite !path_edge_after ?first ?second ?range // yx -/y (perm_catC [:: _] [:: _]).
Qed.

Local Open Scope R_scope.

(** Each index of J costs one influence, and k - 1 and k name the same edge. *)
Lemma noticed_rarely :
  share (cube n) (fun x => ~~ unnoticed f order i x) <= INR (1 + up_log 2 m) * influence n f i.
Proof.
have [before at_k] := probed_ends inside.
have others j : j \in probed m k -> j != k -> j \in rem k (probed m k).
  by rewrite (perm_mem (perm_to_rem at_k)) in_cons; case: eqP.
pose bad x j := bichromatic f (path_point x order j) i.
apply: Rle_trans (_ : share (cube n) (fun x => has (bad x) (rem k (probed m k))) <= _).
  apply: average_mono => x; apply: ind_le => /allPn [j asked differ]; apply/hasP.
  case: (eqVneq j k) differ => [->|other] differ; last by exists j => //; apply: others.
  exists k.-1; first by apply: others => //; rewrite /k /=; lia.
  by move: differ; rewrite -/(path_point x order k) path_point_step flipK eq_sym.
apply: Rle_trans (share_has _ _ _) _.
rewrite (@sum_ext _ _ _ (fun=> influence n f i)) => [|j]; last first.
  exact: (average_flip n _ (fun x => ind (bichromatic f x i))).
rewrite sum_const size_rem //; apply: Rmult_le_compat_r (share_ge0 _ _) (INR_leq _).
exact: size_probed.
Qed.
End FourSearches.
