package dev.sharpxml.internal.scalar;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The characters of a value being read, with what parsing them depends on. One is reused for a whole document. */
public final class Text implements CharSequence {

    private final XmlReaderSettings settings;
    private final ValueRules rules;
    private final @Nullable XMLStreamReader scope;

    char[] chars = new char[48];
    int start;
    int end;

    /** Where {@link #end} was before any trimming. */
    private int filled;

    /** {@code scope} knows the prefixes that are declared, if any are. */
    public Text(XmlReaderSettings settings, ValueRules rules, @Nullable XMLStreamReader scope) {
        this.settings = settings;
        this.rules = rules;
        this.scope = scope;
    }

    public Text clear() {
        start = 0;
        end = 0;
        filled = 0;
        return this;
    }

    public Text set(String value) {
        return clear().append(value);
    }

    public Text append(String value) {
        reserve(value.length());
        value.getChars(0, value.length(), chars, end);
        end += value.length();
        filled = end;
        return this;
    }

    public void append(char[] source, int from, int length) {
        reserve(length);
        System.arraycopy(source, from, chars, end, length);
        end += length;
        filled = end;
    }

    public void appendLatin1(byte[] source, int from, int length) {
        reserve(length);
        char[] out = chars;
        int at = end;
        for (int i = 0; i < length; i++) {
            out[at + i] = (char) (source[from + i] & 0xFF);
        }
        end = at + length;
        filled = end;
    }

    private void reserve(int more) {
        if (more > chars.length - end) {
            chars = Arrays.copyOf(chars, Math.max(end + more, end + (end >> 1)));
        }
    }

    /** Drops white space at both ends and, unless strict, the no-break spaces that spreadsheets leave. */
    void trim() {
        while (start < end && isPadding(chars[start])) {
            start++;
        }
        while (start < end && isPadding(chars[end - 1])) {
            end--;
        }
    }

    private boolean isPadding(char c) {
        if (c <= ' ') {
            return XmlNames.isSpace(c);
        }
        return c >= 0xA0 && !strict() && Character.isSpaceChar(c);
    }

    /** Drops all but the first {@code length} characters. */
    public void truncate(int length) {
        end = start + length;
        filled = end;
    }

    public boolean isBlank() {
        return isBlankFrom(0);
    }

    public boolean isBlankFrom(int index) {
        for (int i = start + index; i < end; i++) {
            if (!XmlNames.isSpace(chars[i])) {
                return false;
            }
        }
        return true;
    }

    /** What has been trimmed from the start. */
    public String leading() {
        return new String(chars, 0, start);
    }

    /** All that follows {@link #leading()}, trimmed or not. */
    public String rest() {
        return new String(chars, start, filled - start);
    }

    /** Goes through the items of a list that spaces separate. The action may reuse this text. */
    public void forEachWord(Consumer<String> action) {
        String list = toString();
        for (int from = 0, i = 0; i <= list.length(); i++) {
            if (i == list.length() || XmlNames.isSpace(list.charAt(i))) {
                if (i > from) {
                    action.accept(list.substring(from, i));
                }
                from = i + 1;
            }
        }
    }

    boolean strict() {
        return settings.strict();
    }

    ValueRules rules() {
        return rules;
    }

    boolean has(Behavior behavior) {
        return rules.has(behavior);
    }

    String defaultNamespace() {
        return namespace("");
    }

    /** Empty if the prefix is not declared. */
    private String namespace(String prefix) {
        return scope == null ? "" : Uris.orEmpty(scope.getNamespaceURI(prefix));
    }

    XmlReaderSettings settings() {
        return settings;
    }

    /** The name that this text stands for where it stands. With no prefix, it is in the default namespace. */
    public QName toQName() {
        trim();
        String name = toString();
        int colon = name.indexOf(':');
        String prefix = colon < 0 ? "" : name.substring(0, colon);
        String local = name.substring(colon + 1);
        if (colon == 0 || !XmlNames.isName(local)) {
            throw expected("a qualified name");
        }
        String uri = prefix.equals("xml") ? Uris.XML : namespace(prefix);
        if (colon > 0 && uri.isEmpty()) {
            throw new ValueException("the prefix of " + Quotes.quote(name) + " is not declared");
        }
        return new QName(uri, local, prefix);
    }

    boolean is(String word) {
        if (word.length() != end - start) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (chars[start + i] != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether this is {@code word} in any letter case, and that is allowed. */
    boolean isLoosely(String word) {
        return !strict() && word.length() == end - start && word.equalsIgnoreCase(toString());
    }

    ValueException expected(String what) {
        return expected(what, "");
    }

    ValueException expected(String what, String hint) {
        String found = start == end ? "an empty value" : Quotes.quote(this);
        return new ValueException("expected " + what + ", found " + found + hint);
    }

    @Override
    public int length() {
        return end - start;
    }

    @Override
    public char charAt(int index) {
        return chars[start + Objects.checkIndex(index, end - start)];
    }

    @Override
    public CharSequence subSequence(int from, int to) {
        return toString().substring(from, to);
    }

    @Override
    public String toString() {
        return new String(chars, start, end - start);
    }
}
