package dev.sharpxml.internal.dotnet;

import static dev.sharpxml.DotNet.ASP_NET_CORE;
import static dev.sharpxml.DotNet.CURRENT;
import static dev.sharpxml.DotNet.FRAMEWORK;
import static dev.sharpxml.DotNet.WEB_API;

import dev.sharpxml.DotNet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a .NET departs from our defaults, with the .NETs that do. This is the only place that tells them
 * apart, but for their settings: all other code asks for a behavior by name.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list is List.of's.
public enum Behavior {
    // Spelling. The writer's dialect chooses these.

    /** An invented prefix is {@code p} and a count of the namespaces in scope, in place of {@code d2p1}. */
    COUNTED_PREFIXES(Chooser.DIALECT, CURRENT, ASP_NET_CORE, WEB_API),
    /** Where both a prefix and the default namespace would do, the one declared last is used, not the prefix. */
    INNERMOST_DECLARATION_WINS(Chooser.DIALECT, CURRENT, ASP_NET_CORE, WEB_API),
    /** With {@code none()}, a root in a namespace declares it as the default, and does not get {@code q1}. */
    UNPREFIXED_ROOT(Chooser.DIALECT, CURRENT, ASP_NET_CORE),
    /** {@code newLineOnAttributes} starts a line for a namespace declaration too. */
    DECLARATIONS_ON_LINES(Chooser.DIALECT, CURRENT, ASP_NET_CORE),
    /** Empty text gives its element an end tag. */
    EMPTY_TEXT_IS_CONTENT(Chooser.DIALECT, CURRENT, ASP_NET_CORE, WEB_API),
    /** An empty hexBinary is {@code <A />}, as other empty values are. */
    EMPTY_HEX_HAS_NO_END_TAG(Chooser.DIALECT, CURRENT, ASP_NET_CORE, WEB_API),
    /** An element with an end tag and no content is indented as one with children is. */
    EMPTY_ELEMENTS_ARE_INDENTED(Chooser.DIALECT, FRAMEWORK),

    /** A line break in an attribute is a reference, even where line breaks are otherwise raw. */
    ESCAPED_LINE_BREAKS_IN_ATTRIBUTES(Chooser.DIALECT, FRAMEWORK),
    /** A double has 15 digits if those read back the same, and else 17. A float has 7 or 9. */
    FIFTEEN_OR_SEVENTEEN_DIGITS(Chooser.DIALECT, FRAMEWORK, WEB_API),
    /** An exponent starts at 1e17 for a double and 1e9 for a float, in place of 1e15 and 1e7. */
    LATE_EXPONENT(Chooser.DIALECT, CURRENT, ASP_NET_CORE),

    // Values.

    /** {@code OffsetDateTime}, {@code LocalDate} and {@code LocalTime} are DateTimeOffset, DateOnly and TimeOnly. */
    NEWER_TIME_TYPES(Chooser.LIKE, CURRENT, ASP_NET_CORE),
    /** Times have seven digits and the years 1 to 9999, and decimals have 96 bits and 28 places. */
    DOTNET_RANGES(Chooser.LIKE, DotNet.values()),
    /** A time that comes with an offset moves into the reader's zone. */
    OFFSETS_MOVE_INTO_ZONE(Chooser.LIKE, DotNet.values()),
    /** Forms that only .NET has a meaning for are read: a year alone as a time, an empty qualified name, and so on. */
    DOTNET_VALUE_FORMS(Chooser.LIKE, DotNet.values()),
    /** A double is read with .NET Framework's rounding, which is now and then off by the last bit. */
    FRAMEWORK_ROUNDING(Chooser.LIKE, FRAMEWORK, WEB_API),

    /** A number too large for a double or a float is read as infinity. */
    OVERFLOW_IS_INFINITY(Chooser.LIKE, CURRENT, ASP_NET_CORE),
    /** An {@code Object} gets the types that C# gives it, and DOM nodes for all that has no known type. */
    OBJECTS_HOLD_DOTNET_TYPES(Chooser.LIKE, DotNet.values()),

    // Reading members.

    /** A collection is never left null, and keeps what its constructor put into it. An array is made anew. */
    LISTS_ARE_ADDED_TO(Chooser.LIKE, DotNet.values()),
    /** {@code xsi:nil} counts only on an element that is nullable, and there it outweighs any content. */
    NIL_ONLY_IF_NULLABLE(Chooser.LIKE, DotNet.values()),
    /** {@code <A/>} leaves a value type that has a default as it was constructed. */
    EMPTY_TAG_KEEPS_INITIAL_VALUE(Chooser.LIKE, DotNet.values()),
    /** A name in another letter case is unknown. */
    EXACT_NAMES(Chooser.LIKE, DotNet.values()),
    /** A member for one piece of text, or for one element of any name, keeps the last that comes. */
    LAST_TEXT_OR_WILDCARD_WINS(Chooser.LIKE, DotNet.values()),
    /** A DOM element is written again with its attributes in their order, and with the end tag that it had. */
    DOM_KEEPS_ITS_FORM(Chooser.LIKE, DotNet.values()),

    // Reading text.

    /** Text that is only white space is dropped, unless {@code xml:space} preserves it. */
    BLANK_TEXT_IS_DROPPED(Chooser.LIKE, FRAMEWORK, CURRENT),
    /** No white space is dropped from a value or a DOM element, not even that around CDATA. */
    BLANK_TEXT_IS_KEPT(Chooser.LIKE, ASP_NET_CORE, WEB_API),
    /** The white space that starts an {@code @XmlText} is dropped. */
    TEXT_MEMBERS_LOSE_LEADING_SPACE(Chooser.LIKE, ASP_NET_CORE, WEB_API),
    /** Any DOCTYPE is refused. */
    DOCTYPE_IS_REFUSED(Chooser.LIKE, ASP_NET_CORE, WEB_API);

    /** Which of the user's two choices turns a behavior on. */
    private enum Chooser {
        DIALECT,
        LIKE
    }

    private final Chooser chooser;
    private final List<DotNet> dotNets;

    Behavior(Chooser chooser, DotNet... dotNets) {
        this.chooser = chooser;
        this.dotNets = List.of(dotNets);
    }

    boolean holds(@Nullable DotNet like, @Nullable DotNet dialect) {
        DotNet chosen = chooser == Chooser.LIKE ? like : dialect;
        return chosen != null && dotNets.contains(chosen);
    }
}
