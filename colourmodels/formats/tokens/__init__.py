"""Design tokens: the DTCG's format and resolvers, Style Dictionary and Tokens Studio."""
