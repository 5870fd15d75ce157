import { Parser } from 'htmlparser2';
import { InputError } from '../../common/errors';
import { lineAt } from '../../common/json';
import { DEEPEST } from './limits';

export interface XmlElement {
  /** In lower case, without its namespace prefix. So are the names of attributes. */
  name: string;
  /** The same in its own case. */
  writtenName: string;
  attributes: Map<string, string>;
  children: XmlElement[];
  /** Its own text, untrimmed. */
  text: string;
  /** Where it stands in its parent's text. */
  offset: number;
  line: number;
}

const LARGEST_ELEMENT = 1_000_000;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}

function attributeMap(attributes: Record<string, string>): Map<string, string> {
  const map = new Map<string, string>();
  for (const key in attributes) map.set(localName(key), attributes[key]);
  return map;
}

/** In "depth <5 m", the sign opens no tag. */
function withBareSignsEscaped(text: string): string {
  if (!/<[\d=]/.test(text)) return text;
  return text.replace(/<!\[CDATA\[[^]*?(?:\]\]>|$)|<(?=[\d=])/g, (found) => (found === '<' ? '&lt;' : found));
}

/** The name of the outermost element, or nothing when the text is not XML. */
export function xmlRootName(text: string): string | undefined {
  const head = text.slice(0, 100_000).trimStart();
  const name = head.startsWith('<')
    ? /<([A-Za-z_][\w:.-]*)/.exec(head.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1]
    : undefined;
  return name && localName(name);
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

export function childText(element: XmlElement | undefined, name: string): string {
  return childOf(element, name)?.text.trim() ?? '';
}

export function descendantsOf(element: XmlElement, name: string): XmlElement[] {
  return element.children.flatMap((child) => (child.name === name ? [child] : descendantsOf(child, name)));
}

/** An element's text with each child's put in its place. */
export function textInOrder({ text, children }: XmlElement, textOfChild: (child: XmlElement) => string): string {
  const pieces = children.map((child, at) => textOfChild(child) + text.slice(child.offset, children[at + 1]?.offset));
  return text.slice(0, children[0]?.offset) + pieces.join('');
}

/**
 * Calls `visit` with each outermost element that has one of the (lower-case) names, and keeps nothing else.
 * It ends early if `visit` returns `'stop'`. `enter` is told of each other element as it opens, outside those.
 * A bare & is text. Entities are never expanded or fetched: a file that declares any is refused.
 */
export function readXml(
  text: string,
  names: readonly string[],
  visit: (element: XmlElement) => unknown,
  enter?: (element: Pick<XmlElement, 'name' | 'attributes'>) => void,
): void {
  const open: XmlElement[] = [];
  let [depth, size, line, nextBreak] = [0, 0, 1, text.indexOf('\n')];
  let [hasEnded, hasStopped, lastOpened] = [false, false, -1];
  const currentLine = (): number => {
    for (; nextBreak >= 0 && nextBreak < parser.startIndex; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    return line;
  };
  const parser: Parser = new Parser(
    {
      onprocessinginstruction(_, declaration) {
        if (/!ENTITY/i.test(declaration))
          throw new InputError(
            `Line ${currentLine()}: the XML declares entities, which are never expanded. Save it without its DOCTYPE.`,
          );
      },
      onopentag(tag, attributes) {
        lastOpened = parser.endIndex;
        if (++depth > DEEPEST)
          throw new InputError(`Line ${currentLine()}: the XML is nested more than ${DEEPEST} levels deep.`);
        const name = localName(tag);
        if (open.length === 0 && !names.includes(name)) return enter?.({ name, attributes: attributeMap(attributes) });
        size = open.length === 0 ? 0 : size + 1;
        if (size > LARGEST_ELEMENT)
          throw new InputError(`Line ${open[0].line}: <${open[0].name}> holds too many elements.`);
        const element: XmlElement = {
          name,
          writtenName: tag.slice(tag.indexOf(':') + 1),
          attributes: attributeMap(attributes),
          children: [],
          text: '',
          offset: open.at(-1)?.text.length ?? 0,
          line: currentLine(),
        };
        open.at(-1)?.children.push(element);
        open.push(element);
      },
      ontext(piece) {
        if (open.length > 0) open[open.length - 1].text += piece;
      },
      onclosetag(tag, isImplied) {
        if (hasEnded)
          throw new InputError(
            `Line ${lineAt(text, text.length - 1)}: the XML ends inside <${tag.slice(0, 40)}>. Was the file cut short?`,
          );
        const closesItself = parser.endIndex === lastOpened;
        if (isImplied && !closesItself && !open.some(({ name }) => name === 'description' || name === 'desc')) {
          throw new InputError(`Line ${currentLine()}: <${tag.slice(0, 40)}> is never closed.`);
        }
        depth--;
        const element = open.pop();
        const parent = open.at(-1);
        // People put <b> and <i> in names without escaping them.
        if (element && parent?.name === 'name') parent.text += element.text;
        if (element && open.length === 0 && visit(element) === 'stop') {
          hasStopped = true;
          parser.pause();
        }
      },
    },
    { xmlMode: true },
  );
  parser.write(withBareSignsEscaped(text));
  hasEnded = true;
  if (!hasStopped) parser.end();
}
