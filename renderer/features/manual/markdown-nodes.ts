// Markdown as Vue nodes, so that nothing in the window is ever set as HTML.
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked'
import { h, type VNodeChild } from 'vue'

type ImageUrl = (href: string) => string | undefined

function nodeOf(token: MarkedToken, imageUrl: ImageUrl): VNodeChild {
  const nodes = (tokens: Token[] = []): VNodeChild[] =>
    tokens.map((each) => nodeOf(each as MarkedToken, imageUrl))
  const row = (tag: string, cells: Tokens.TableCell[]): VNodeChild =>
    h(
      'tr',
      cells.map((cell) => h(tag, nodes(cell.tokens))),
    )
  switch (token.type) {
    case 'heading':
      return h(`h${token.depth}`, { id: token.text }, nodes(token.tokens))
    case 'paragraph':
      return h('p', nodes(token.tokens))
    case 'strong':
    case 'em':
      return h(token.type, nodes(token.tokens))
    case 'codespan':
      return h('code', token.text)
    case 'image':
      return h('img', { src: imageUrl(token.href), alt: token.text })
    case 'list':
      return h(
        token.ordered ? 'ol' : 'ul',
        token.items.map((item) => h('li', nodes(item.tokens))),
      )
    case 'table':
      return h('table', { class: 'figures' }, [
        h('thead', [row('th', token.header)]),
        h(
          'tbody',
          token.rows.map((cells) => row('td', cells)),
        ),
      ])
    default:
      return 'tokens' in token && token.tokens ? nodes(token.tokens) : token.raw
  }
}

/** Without its title and the link to the other language, which come before the first prose. */
export function readManual(
  markdown: string,
  imageUrl: ImageUrl,
): { chapters: string[]; nodes: () => VNodeChild[] } {
  const tokens = (Lexer.lex(markdown) as MarkedToken[])
    .filter(({ type }) => type !== 'space')
    .slice(2)
  return {
    chapters: tokens.flatMap((token) =>
      token.type === 'heading' && token.depth === 2 ? [token.text] : [],
    ),
    nodes: () => tokens.map((token) => nodeOf(token, imageUrl)),
  }
}
