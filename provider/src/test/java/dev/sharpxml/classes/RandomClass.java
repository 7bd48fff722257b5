package dev.sharpxml.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The source of a class with a base and an interface, whose fields and accessors are written in random styles. */
record RandomClass(String name, List<RandomClass.Slot> slots) {

    private static final List<String> WORDS = List.of("alpha", "bravo", "delta", "hotel", "xRay");

    enum Kind {
        TEXT("String", "Object", "null"),
        NUMBER("int", "Integer", "0"),
        BOX("Integer", "int", "null"),
        FLAG("boolean", "Boolean", "false"),
        LIST("List<String>", "Collection<String>", "new ArrayList<>()");

        final String type;
        final String looseType;
        final String initial;

        Kind(String type, String looseType, String initial) {
            this.type = type;
            this.looseType = looseType;
            this.initial = initial;
        }
    }

    enum Getter {
        NONE,
        PUBLIC,
        PRIVATE,
        FLUENT,
        WITH_IS,
        WITH_HELPER
    }

    enum Setter {
        NONE,
        PUBLIC,
        PRIVATE,
        LOOSE,
        WITH_IS,
        UNFIT
    }

    enum Mark {
        NONE,
        IGNORE,
        ATTRIBUTE,
        ELEMENT
    }

    enum Place {
        FIELD,
        GETTER,
        SETTER,
        INTERFACE
    }

    /** One field, with its accessors and its annotation. */
    record Slot(
            String word,
            Kind kind,
            String field,
            String modifiers,
            Getter getter,
            Setter setter,
            Mark mark,
            Place place,
            boolean fieldInBase,
            boolean accessorsInBase) {

        static Slot random(String word, Random random) {
            Kind kind = pick(random, Kind.values());
            String field =
                    pick(random, word, word, word, "m" + raised(word), "_" + word, "is" + raised(word), word + "Store");
            // A public field whose name has nothing of its accessors' is a member apart from them.
            String access = pick(random, "private", "private", "protected", field.endsWith("Store") ? "" : "public");
            String modifiers = access + pick(random, "", "", "", "", " final", " transient");
            Getter getter = random.nextBoolean() ? Getter.PUBLIC : pick(random, Getter.values());
            Setter setter = modifiers.endsWith("final") ? Setter.NONE : pick(random, Setter.values());
            Place place = pick(random, Place.values());
            boolean fits = switch (place) {
                case FIELD -> true;
                case GETTER -> getter != Getter.NONE;
                case SETTER -> setter != Setter.NONE && setter != Setter.UNFIT;
                case INTERFACE -> getter != Getter.NONE && getter != Getter.PRIVATE;
            };
            boolean inBase = random.nextInt(3) == 0;
            return new Slot(
                    word,
                    kind,
                    field,
                    modifiers,
                    getter,
                    setter,
                    random.nextBoolean() ? Mark.NONE : pick(random, Mark.values()),
                    fits ? place : Place.FIELD,
                    inBase,
                    inBase && (access.equals("private") || random.nextBoolean()));
        }

        /** The name that its annotation gives it. */
        String xmlName() {
            return "named-" + word.toLowerCase(Locale.ROOT);
        }

        private String annotationAt(Place here) {
            return switch (place == here ? mark : Mark.NONE) {
                case NONE -> "";
                case IGNORE -> "@XmlIgnore ";
                case ATTRIBUTE -> "@XmlAttribute(\"" + xmlName() + "\") ";
                case ELEMENT -> "@XmlElement(\"" + xmlName() + "\") ";
            };
        }

        private String getterSignature() {
            boolean is = getter == Getter.WITH_IS || (kind == Kind.FLAG && getter != Getter.WITH_HELPER);
            return kind.type + " " + (getter == Getter.FLUENT ? word : (is ? "is" : "get") + raised(word)) + "()";
        }

        /** The call keeps a final field from being a constant. */
        String fieldSource() {
            return "  %s%s %s %s = Optional.<%s>ofNullable(%s).orElse(null);%n"
                    .formatted(annotationAt(Place.FIELD), modifiers, kind.type, field, boxed(), kind.initial);
        }

        private String boxed() {
            return kind == Kind.NUMBER || kind == Kind.FLAG ? kind.looseType : kind.type;
        }

        String accessorSource() {
            StringBuilder source = new StringBuilder();
            if (getter != Getter.NONE) {
                String access = getter == Getter.PRIVATE ? "private" : "public";
                source.append("  %s%s %s { return %s; }%n"
                        .formatted(annotationAt(Place.GETTER), access, getterSignature(), field));
            }
            if (getter == Getter.WITH_HELPER) {
                String test = kind == Kind.FLAG ? field : "false";
                source.append("  public boolean is%s() { return %s; }%n".formatted(raised(word), test));
            }
            if (setter != Setter.NONE) {
                String type = setter == Setter.LOOSE ? kind.looseType : setter == Setter.UNFIT ? "Thread" : kind.type;
                String body = setter == Setter.UNFIT ? "" : "this.%s = (%s) value;".formatted(field, kind.type);
                source.append("  %s%s void set%s%s(%s value) { %s }%n"
                        .formatted(
                                annotationAt(Place.SETTER),
                                setter == Setter.PRIVATE ? "private" : "public",
                                setter == Setter.WITH_IS ? "Is" : "",
                                raised(word),
                                type,
                                body));
            }
            return source.toString();
        }

        String interfaceSource() {
            return place == Place.INTERFACE ? "  %s%s;%n".formatted(annotationAt(place), getterSignature()) : "";
        }
    }

    static RandomClass of(String name, Random random) {
        List<Slot> slots = new ArrayList<>();
        for (String word : WORDS.subList(random.nextInt(WORDS.size()), WORDS.size())) {
            slots.add(Slot.random(word, random));
        }
        return new RandomClass(name, slots);
    }

    String source() {
        StringBuilder face = new StringBuilder();
        StringBuilder base = new StringBuilder();
        StringBuilder own = new StringBuilder();
        for (Slot slot : slots) {
            face.append(slot.interfaceSource());
            (slot.fieldInBase() ? base : own).append(slot.fieldSource());
            (slot.accessorsInBase() ? base : own).append(slot.accessorSource());
        }
        return "interface %1$sFace {%n%2$s}%nclass %1$sBase {%n%3$s}%nclass %1$s extends %1$sBase implements %1$sFace {%n%4$s}%n"
                .formatted(name, face, base, own);
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... options) {
        return options[random.nextInt(options.length)];
    }

    private static String raised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
