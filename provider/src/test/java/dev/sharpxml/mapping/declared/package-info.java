@XmlNaming(XmlNaming.Style.AS_DECLARED)
package dev.sharpxml.mapping.declared;

import dev.sharpxml.annotation.XmlNaming;
