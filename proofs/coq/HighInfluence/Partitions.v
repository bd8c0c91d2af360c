(** A uniform r-partition is the fibres of a uniform map into 1, ..., r. *)
From Coq Require Import Lra FunctionalExtensionality.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Chance.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Definition assign (g : nat -> nat) (i j : nat) : nat -> nat := fun l => if l == i then j else g l.

Fixpoint coin_map (items : seq nat) (r : nat) : program (nat -> nat) :=
  if items is i :: rest then
    let* j := coin_index r in let* g := coin_map rest r in Return (assign g i j)
  else Return (fun=> 0).

Definition fibre (items : seq nat) (g : nat -> nat) (j : nat) := [seq i <- items | g i == j].
Definition fibres (items : seq nat) (r : nat) (g : nat -> nat) := map (fibre items g) (iota 1 r).

Lemma size_fibres items r g : size (fibres items r g) = r.
Proof. by rewrite size_map size_iota. Qed.

Lemma always_part_index n f r c : 0 < r ->
  always n f (coin_index r) (fun j d => 0 < j <= r /\ d = c) c.
Proof. by move=> r0; apply: always_check => // j ?; split=> //; lia. Qed.

Lemma always_partition n f given r c : uniq given -> 0 < r ->
  always n f (coin_partition given r)
    (fun parts d => [/\ size parts = r, perm_eq (flatten parts) given & d = c]) c.
Proof.
move=> once r0; apply: always_check => //.
apply: (always_bind (P := fun (places : seq (nat * nat)) d =>
  [/\ map fst places = sort leq given, all (fun place => place.2 \in iota 1 r) places & d = c])).
  elim: (sort _ _) => // i rest IH; cbn [gather].
  apply: (always_bind (P := fun o d => exists2 j, j \in iota 1 r & o = Some (i, j) /\ d = c)).
    apply: always_bind (always_part_index _ _ _ r0) _ => j d [? ->].
    by exists j; rewrite // mem_iota; lia.
  by move=> _ _ [j range [-> ->]]; apply: always_bind IH _ => s d [<- ? ->]; split;
    rewrite //= range.
move=> places d [firsts /allP range ->]; split; rewrite ?size_map ?size_iota //.
rewrite perm_sym -(perm_sort leq) -firsts; apply/permP => P.
rewrite count_map -[places in LHS](all_filterP (introT allP range)).
elim: (iota 1 r) (iota_uniq 1 r) => [|j js IH /andP [new /IH {}IH]] /=;
  first by rewrite filter_pred0.
rewrite count_cat -IH count_map !count_filter -count_predUI [X in _ + X](@eq_count _ _ pred0).
  by rewrite count_pred0 addn0; apply: eq_count => place /=; rewrite inE andb_orr.
by move=> place /=; case: eqP => [->|_]; rewrite ?(negbTE new) !andbF.
Qed.

Section Means.
Variables (f : oracle) (r : nat).
Hypothesis r0 : 0 < r.
Local Open Scope R_scope.

Lemma mean_part_index h : mean f (coin_index r) h = average (iota 1 r) h.
Proof. by rewrite mean_check mean_draw prednK // (iotaDl 1 0) average_map. Qed.

Lemma mean_map_cons i rest F : mean f (coin_map (i :: rest) r) F
  = average (iota 1 r) (fun j => mean f (coin_map rest r) (fun g => F (assign g i j))).
Proof.
by cbn [coin_map]; rewrite mean_bind mean_part_index; apply: average_ext => j; rewrite mean_bind.
Qed.

Lemma mean_partition given h : uniq given -> mean f (coin_partition given r) h
  = mean f (coin_map (sort leq given) r) (fun g => h (fibres (sort leq given) r g)).
Proof.
rewrite -(sort_uniq leq) mean_check mean_bind; move: (sort _ _) => items once.
have -> F : mean f (gather items (fun i => let* j := coin_index r in Return (Some (i, j)))) F
    = mean f (coin_map items r) (fun g => F [seq (i, g i) | i <- items]).
  elim: items once F => // i rest IH /andP [new once] F; rewrite mean_map_cons; cbn [gather].
  rewrite !mean_bind mean_part_index; apply: average_ext => j /=; rewrite mean_bind IH //.
  apply: mean_ext => g /=; rewrite {1}/assign eqxx; congr (F (_ :: _)); apply/eq_in_map => l there.
  by rewrite /assign ifN //; apply: contraNneq new => <-.
apply: mean_ext => g /=; congr h; apply: eq_map => j.
by rewrite filter_map -map_comp map_id_in.
Qed.

(** Drawing the place of one variable again changes nothing. *)
Lemma mean_map_again i items F : i \in items -> mean f (coin_map items r) F
  = mean f (coin_map items r) (fun g => average (iota 1 r) (fun j => F (assign g i j))).
Proof.
elim: items F => // a rest IH F; rewrite inE !mean_map_cons; case: eqP => [<- _|differ /= there].
- rewrite -[LHS](@average_const _ (iota 1 r)) ?size_iota //; apply: average_ext => k.
  rewrite mean_average; apply: average_ext => j; apply: mean_ext => g; congr F.
  by apply: functional_extensionality => l; rewrite /assign; case: (l == i).
- apply: average_ext => k; rewrite IH //; apply: mean_ext => g; apply: average_ext => j; congr F.
  by apply: functional_extensionality => l; rewrite /assign; do 2!case: eqP => //; move=> ->.
Qed.

Lemma mean_map_filter (P : pred nat) items F :
  (forall g g', (forall i, P i -> g i = g' i) -> F g = F g') ->
  mean f (coin_map (filter P items) r) F = mean f (coin_map items r) F.
Proof.
elim: items F => // a rest IH F local; rewrite [filter _ _]/=; case Pa: (P a);
  rewrite !mean_map_cons.
- apply: average_ext => j; apply: IH => g g' same; apply: local => i /same.
  by rewrite /assign => ->.
- rewrite IH // -[LHS](@average_const _ (iota 1 r)) ?size_iota //; apply: average_ext => j.
  by apply: mean_ext => g; apply: local => i; rewrite /assign; case: eqP => // ->; rewrite Pa.
Qed.

(** A uniform partition of a subset is what remains of a uniform partition of the whole. *)
Lemma mean_partition_difference given removed h : uniq given ->
  mean f (coin_partition (difference given removed) r) h
  = mean f (coin_map (sort leq given) r)
      (fun g => h (fibres (difference (sort leq given) removed) r g)).
Proof.
move=> once; rewrite mean_partition ?filter_uniq // -(filter_sort leq_total leq_trans).
apply: mean_map_filter => g g' same; congr h; apply: eq_map => j; apply: eq_in_filter => i.
by rewrite mem_filter => /andP [/same ->].
Qed.
End Means.
