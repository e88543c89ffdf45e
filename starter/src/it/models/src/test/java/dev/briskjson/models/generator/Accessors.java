package dev.briskjson.models.generator;

import dev.briskjson.models.generator.MemberDraft.Site;
import dev.briskjson.models.generator.MemberType.Kind;
import java.util.HashSet;
import java.util.Set;

/** Declares the fields, getters and setters of one specimen. */
final class Accessors {
    private final Dice dice;
    private final TypeSource mixin;
    private final TypeSource contract;
    private final Set<String> signatures = new HashSet<>();

    /** Some annotations move to the mixin or to the interface, unless these are null. */
    Accessors(Dice dice, TypeSource mixin, TypeSource contract) {
        this.dice = dice;
        this.mixin = mixin;
        this.contract = contract;
    }

    /** A final field is left to the constructors, if the class is to have any. */
    void field(TypeSource owner, MemberDraft member, boolean hasConstructors) {
        String modifiers = dice.pick("private ", "private ", "private ", "public ", "public ", "protected ", "")
                + (member.isStatic ? "static " : "")
                + (member.isFinal ? "final " : "")
                + (dice.percent(7) ? "transient " : "");
        boolean assigned = member.isFinal ? !hasConstructors : member.initialised;
        owner.add(place(member.annotations(Site.FIELD), member.declaration()) + modifiers + member.declaration()
                + (assigned ? " = " + member.initial() : "") + ";");
    }

    void getter(TypeSource owner, MemberDraft member, boolean inBody) {
        String prefix = member.type.kind() == Kind.BOOLEAN && dice.percent(70) || dice.percent(2) ? "is" : "get";
        String name = dice.percent(10) ? member.field : prefix + member.stem;
        if (!signatures.add(name + "()")) {
            return;
        }
        String signature = member.type.source() + " " + name + "()";
        String visibility = visibility();
        String annotations = member.annotations(Site.GETTER);
        if (contract != null && inBody && !member.type.source().equals("T") && dice.percent(60)) {
            contract.add(annotations + signature + ";");
            annotations = "";
            visibility = "public ";
        }
        // Shows whether the getter or the field was used.
        String result = member.field + (member.type.kind() == Kind.TEXT && dice.percent(25) ? " + \"!\"" : "");
        owner.add(place(annotations, "abstract " + signature) + visibility + signature + " { return " + result + "; }");
    }

    void setter(TypeSource owner, String ownerName, MemberDraft member) {
        String name = dice.percent(8) ? member.field : "set" + member.stem;
        if (!signatures.add(name)) {
            return;
        }
        String trace = member.field + Member.SETTER_TRACE;
        boolean overloaded = dice.percent(8) && !member.type.source().equals("T");
        boolean traced = overloaded || dice.percent(25);
        boolean fluent = dice.percent(15);
        String signature = name + "(" + member.type.source() + " value)";
        if (traced) {
            owner.add("private transient int " + trace + ";");
        }
        owner.add(place(member.annotations(Site.SETTER), "abstract void " + signature) + visibility()
                + (fluent ? ownerName : "void") + " " + signature + " { " + member.field + " = value;"
                + (traced ? " " + trace + " = 1;" : "") + (fluent ? " return this;" : "") + " }");
        if (overloaded) {
            owner.add("public void " + name + "(" + (member.type.source().equals("String") ? "Object" : "String")
                    + " value) { " + trace + " = 2; }");
        }
    }

    private String visibility() {
        return dice.percent(85) ? "public " : dice.pick("private ", "protected ", "");
    }

    /** Returns the annotations that stay on the member itself. */
    private String place(String annotations, String inMixin) {
        if (mixin == null || annotations.isEmpty() || dice.percent(25)) {
            return annotations;
        }
        mixin.add(annotations + inMixin + ";");
        return "";
    }
}
