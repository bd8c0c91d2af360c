(** What the generated code is written in: control flow, and models of the Python that the
    translator does not enter. This file is trusted, and tested by replaying seeded runs. *)
From Coq Require String.
From Unateness Require Export Statement Arithmetic.
From mathcomp Require Export all_ssreflect.
Export String.StringSyntax.

(** * Control flow *)

(** Run p, and then the program that k makes of its result. *)
Fixpoint bind {A B} (p : program A) (k : A -> program B) : program B :=
  match p with
  | Return a => k a
  | Ask x next => Ask x (fun b => bind (next b) k)
  | Draw m next => Draw m (fun j => bind (next j) k)
  end.
Notation "'let*' x ':=' p 'in' k" := (bind p (fun x => k))
  (at level 200, x name, format "'[v' 'let*'  x  ':='  p  'in' '/' k ']'").

(** An exception is two queries that lie in no common cube. So [chance] does not see it, and
    any bound by [within] shows that it never happens. *)
Definition check {A} (ok : bool) (p : program A) : program A :=
  if ok then p else Ask [::] (fun=> Ask [:: false] (fun=> p)).
Notation "'assert' ok 'in' p" := (check ok p)
  (at level 200, format "'[v' 'assert'  ok  'in' '/' p ']'").

(** Ask for f(x), as the number 0 or 1. *)
Definition query (x : point) : program nat := Ask x (fun b => Return (nat_of_bool b)).

(** [p], run on 1 - f. *)
Fixpoint negated {A} (p : program A) : program A :=
  match p with
  | Return a => Return a
  | Ask x next => Ask x (fun b => negated (next (~~ b)))
  | Draw m next => Draw m (fun j => negated (next j))
  end.

(** A turn of a loop ends with new values of the loop's variables, or with a `return`. *)
Inductive flow (S V : Type) := Next of S | Done of V.
Arguments Next {S V}. Arguments Done {S V}.

(** A loop over a list, with a state. A turn that ends in Done ends the whole program. *)
Fixpoint for_each {A S V} (items : seq A) (s : S) (body : A -> S -> program (flow S V))
    (after : S -> program V) : program V :=
  if items is a :: rest then
    let* r := body a s in
    match r with Next s' => for_each rest s' body after | Done v => Return v end
  else after s.

(** Running out of fuel is an exception. *)
Fixpoint while {S V} (fuel : nat) (s : S) (test : S -> program bool)
    (body : S -> program (flow S V)) (after : S -> program V) : program V :=
  if fuel is less.+1 then
    let* go := test s in
    if go then
      let* r := body s in
      match r with Next s' => while less s' test body after | Done v => Return v end
    else after s
  else assert false in after s.

(** A list comprehension. [None] is an item that its condition drops. *)
Fixpoint gather {A B} (items : seq A) (body : A -> program (option B)) : program (seq B) :=
  if items is a :: rest then
    let* r := body a in
    let* others := gather rest body in
    Return (if r is Some b then b :: others else others)
  else Return [::].

(** * Numbers: rounding.py and counts.py *)

Definition ceil_div (a b : nat) := (a + b.-1) %/ b.

(** The number of binary digits of a. *)
Definition bit_length (a : nat) := if a is 0 then 0 else (trunc_log 2 a).+1.

(** x > 0. *)
Definition is_positive (x : R) := ~~ at_least 0 x.

(** 0 < x ≤ 1. *)
Definition is_share (x : R) := is_positive x && at_least 1 x.

(** 0 < x < 1. *)
Definition is_proper_share (x : R) := is_positive x && ~~ at_least x 1.

(** Λ = ⌈2 log(n/ε)⌉. *)
Definition capital_lambda (n : nat) (eps : R) : nat := ceil (2 * log2 (INR n / eps)).

(** ⌈√n/2^ℓ⌉, the size of a set at the level ℓ. *)
Definition root_over (n level : nat) : nat := ceil (sqrt (INR n) / 2 ^ level).

(** The parameters s, t and h of Lemma 4.9, and ℓ, where |I| = 2^ℓ. *)
Record guess := Guess { guess_s : nat; guess_t : nat; guess_h : nat; guess_ell : nat }.

(** s, t and h are at least 1, and 2^ℓ ≤ n. *)
Definition is_guess (n : nat) (g : guess) :=
  [&& 0 < guess_s g, 0 < guess_t g, 0 < guess_h g & 2 ^ guess_ell g <= n].

(** * The cube: cube.py

    Variables are 1, ..., n and the placeholder n+1. An ordering is a list, and a set is an
    increasing list. *)

(** [n], that is 1, …, n. *)
Definition variables (n : nat) := iota 1 n.

(** Each member is a variable, or the placeholder n + 1. *)
Definition in_range (n : nat) (given : seq nat) := all (fun i => 0 < i <= n.+1) given.

(** A subset of [n+1], in some order. *)
Definition are_variables (n : nat) (given : seq nat) := in_range n given && uniq given.

(** One or more disjoint subsets of [n]. *)
Definition are_parts (n : nat) (parts : seq (seq nat)) :=
  [&& 0 < size parts, n.+1 \notin flatten parts & are_variables n (flatten parts)].

(** x with the variables of S flipped. The placeholder changes nothing. *)
Definition flip (x : point) (given : seq nat) : point :=
  mkseq (fun k => nth false x k (+) (k.+1 \in given)) (size x).

(** The members of an ordering that are in S, in their order. *)
Definition restrict (order kept : seq nat) := [seq i <- order | i \in kept].

(** A list as a set: increasing, and without repeats. *)
Definition set_of (given : seq nat) := sort leq (undup given).
Definition difference (given removed : seq nat) := [seq i <- given | i \notin removed].
Definition intersection (sets : seq (seq nat)) :=
  [seq i <- head [::] sets | all (fun s : seq nat => i \in s) sets].

(** Equality structures, in words that MathComp 1 and 2 both accept. *)
Definition eq_class {T} {same : rel T} (sameP : forall x y, reflect (x = y) (same x y)) :
  ltac:(match type of (@Equality.Pack T) with ?class -> _ => exact class end).
Proof. by do ![exact: sameP | econstructor]. Defined.
Notation eq_type T sameP := (@Equality.Pack T (eq_class sameP)).
Definition eq_type_of (T : eqType) (_ : phant T) := T.
Notation eq_of T := (eq_type_of _ (Phant T)).

(** An edge of the cube, given by one of its ends and its variable. *)
Record edge := Edge { edge_point : point; edge_variable : nat }.

Definition edge_pair (e : edge) : seq bool * nat := (edge_point e, edge_variable e).
Lemma edge_pairK : cancel edge_pair (fun p => Edge p.1 p.2). Proof. by case. Qed.
Canonical edge_eqType := eq_type edge (inj_eqAxiom (can_inj edge_pairK)).

(** Python orders edges by point and then by variable, and the last bit of a point weighs most. *)
Fixpoint below (x y : point) (tie : bool) : bool :=
  if (x, y) is (a :: x', b :: y') then below x' y' (if a == b then tie else b) else tie.
Definition edge_set_of (edges : seq edge) :=
  sort (fun d e => below (edge_point d) (edge_point e) (edge_variable d <= edge_variable e))
    (undup edges).

(** * Directions and violations: edges.py *)

(** An edge on which f changes is monotone (+) or anti-monotone (−). *)
Inductive direction := MONOTONE | ANTI_MONOTONE.

(** An edge violation: a variable, with an end of a monotone edge along it, and one of an
    anti-monotone edge. *)
Record violation := Violation {
  violation_variable : nat; violation_monotone : point; violation_anti_monotone : point }.

(** The edges of a list that have the wanted sign, at one query each. They model a dict from
    variables to points, in which the last entry counts. *)
Definition by_variable (edges : seq edge) (wanted : direction) : program (seq edge) :=
  gather edges (fun e =>
    assert 0 < edge_variable e in
    Ask (edge_point e) (fun value =>
      let rises := value == nth false (edge_point e) (edge_variable e).-1 in
      Return (if (if wanted is MONOTONE then rises else ~~ rises) then Some e else None))).

Definition look_up (edges : seq edge) (i : nat) : point :=
  last [::] [seq edge_point e | e <- edges & edge_variable e == i].

(** A violation along the least variable that has an edge in both lists, if there is one. *)
Definition violation_in (rising falling : seq edge) : option violation :=
  if set_of (restrict (map edge_variable rising) (map edge_variable falling)) is i :: _
  then Some (Violation i (look_up rising i) (look_up falling i)) else None.

(** * Coins: coins.py *)

(** A uniform point of the n-cube. *)
Fixpoint coin_point (n : nat) : program point :=
  if n is m.+1 then Draw 1 (fun j => let* x := coin_point m in Return ((j == 1) :: x))
  else Return [::].

(** A uniform number from 1 to count. *)
Definition coin_index (count : nat) : program nat :=
  assert 0 < count in Draw count.-1 (fun j => Return j.+1).

(** Each item is taken with probability (items still wanted) / (items still left). *)
Fixpoint select (items : seq nat) (k : nat) : program (seq nat) :=
  if items is a :: rest then
    Draw (size rest) (fun j =>
      if j < k then let* t := select rest k.-1 in Return (a :: t) else select rest k)
  else Return [::].

(** A uniform subset of S of size k. *)
Definition coin_subset (given : seq nat) (k : nat) : program (seq nat) :=
  assert uniq given && (k <= size given) in select (sort leq given) k.

(** A uniform subset of S, of any size. *)
Definition coin_any_subset (given : seq nat) : program (seq nat) :=
  assert uniq given in
  gather (sort leq given) (fun i => Draw 1 (fun j => Return (if j == 1 then Some i else None))).

(** Each item goes to a uniform place among those after it. *)
Fixpoint shuffle (items : seq nat) : program (seq nat) :=
  if items is a :: rest then
    let* t := shuffle rest in Draw (size rest) (fun j => Return (take j t ++ a :: drop j t))
  else Return [::].

(** A uniform ordering of S. *)
Definition coin_ordering (given : seq nat) : program (seq nat) := shuffle (sort leq given).

(** A partition of S into r parts, in which each member goes to a uniform part. *)
Definition coin_partition (given : seq nat) (r : nat) : program (seq (seq nat)) :=
  assert uniq given in
  let* places := gather (sort leq given) (fun i => let* j := coin_index r in Return (Some (i, j))) in
  Return [seq [seq place.1 | place <- places & place.2 == j] | j <- iota 1 r].
