(** [can_be_met theorem] is the claim that the theorem is not vacuous. It is formed from the
    theorem's type, so that no hypothesis can be left out. This file is trusted.

    The claim has a part for each conclusion of the theorem, with all the hypotheses above it:

      forall n, P        gives   infinitely_often (fun n => P'), if the name is n
      forall x, P        gives   exists x, P'
      H -> P             gives   H /\ P'
      exists c, P        gives   forall c, P -> P', whichever constants make the theorem true
      P /\ Q             gives   the parts of P, and those of Q

    The definitions of Printed/ and of the Statement files are unfolded on the way. Anything else
    is a conclusion, such as a disjunction, a case distinction or a name from Definitions/, and a
    hypothesis inside it is not seen. A theorem that is all conclusion gets the claim [False]. *)
From Unateness Require Import Prelude.
From Ltac2 Require Import Ltac2.
Import Constr.Unsafe.

Definition infinitely_often (P : nat -> Prop) : Prop := forall least, exists2 n, least <= n & P n.

Ltac2 apply_to f arguments := make (App f (Array.of_list arguments)).

Ltac2 implies premise claim := apply_to 'Basics.impl [premise; claim].

Ltac2 rec all_of claims :=
  match claims with
  | [] => 'True
  | claim :: rest => match rest with [] => claim | _ => apply_to 'and [claim; all_of rest] end
  end.

Ltac2 rec beta f arguments :=
  match arguments with
  | [] => f
  | a :: rest =>
    match kind f with Lambda _ body => beta (substnl [a] 0 body) rest | _ => apply_to f arguments end
  end.

Ltac2 is_one_of head known := List.exist (Constr.equal head) known.

Ltac2 is_statement name :=
  List.exist (fun part => List.exist (Ident.equal part) [@Printed; @Statement; @LowerStatement])
    (Env.path (Std.ConstRef name)).

Ltac2 body_of name term := Std.eval_unfold [(Std.ConstRef name, Std.AllOccurrences)] term.

Ltac2 is_existential term :=
  match kind term with App head _ => is_one_of head ['ex; 'ex2] | _ => false end.

(** The claim about [forall x, P] or [H -> P], from a claim about P. *)
Ltac2 under_binder binder claim :=
  let type := Constr.Binder.type binder in
  let property := make (Lambda binder claim) in
  match Constr.Binder.name binder with
  | None => apply_to 'and [type; substnl ['I] 0 claim]
  | Some name =>
    if Ident.equal name @n then apply_to 'infinitely_often [property]
    else apply_to 'ex [type; property]
  end.

(** No parts means that there is nothing to meet. *)
Ltac2 rec parts term :=
  let (head, arguments) :=
    match kind term with App head more => (head, Array.to_list more) | _ => (term, []) end in
  let whichever binder body :=
    let claims := parts body in
    let claim := all_of claims in
    match claims with
    | [] => []
    | _ => [make (Prod binder (if is_existential body then claim else implies body claim))]
    end in
  match kind head with
  | Prod binder body =>
    let claims := parts body in
    List.map (under_binder binder) (match claims with [] => ['True] | _ => claims end)
  | LetIn _ value body => parts (substnl [value] 0 body)
  | Cast inner _ _ => parts (beta inner arguments)
  | Lambda _ _ => parts (beta head arguments)
  | Constant name _ =>
    if is_statement name then parts (beta (body_of name head) arguments) else []
  | _ =>
    if is_one_of head ['and; 'and3; 'and4; 'and5] then List.flat_map parts arguments
    else if is_existential term then
      let bodies := List.map (fun property =>
        match kind property with
        | Lambda binder body => (binder, body)
        | _ => Control.throw (Invalid_argument None)
        end) (List.tl arguments) in
      let (binder, _) := List.hd bodies in
      whichever binder (all_of (List.map (fun pair => let (_, body) := pair in body) bodies))
    else []
  end.

Ltac form_claim := ltac2:(type |-
  let claims := parts (Option.get (Ltac1.to_constr type)) in
  Control.refine (fun () => match claims with [] => 'False | _ => all_of claims end)).

Notation can_be_met theorem :=
  ltac:(let type := type of theorem in form_claim type) (only parsing).
