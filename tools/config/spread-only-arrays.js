// In their loose mode, compilers take whatever is spread or destructured for an array. Applications
// do compile their dependencies that way, and `[...set]` then becomes `[set]`.

/** @type {import('eslint').Rule.RuleModule} */
export const spreadOnlyArrays = {
  meta: { messages: { notArray: 'Use Array.from: a loose compiler takes this for an array.' } },
  create(context) {
    const { program, getTypeAtLocation } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    /** @param {import('eslint').JSSyntaxElement} node */
    function check(node) {
      const type = getTypeAtLocation(node);
      if (checker.isArrayLikeType(checker.getBaseConstraintOfType(type) ?? type)) return;
      context.report({ node, messageId: 'notArray' });
    }
    return {
      ':not(ObjectExpression) > SpreadElement > .argument': check,
      'VariableDeclarator[id.type="ArrayPattern"] > .init': check,
      'AssignmentExpression[left.type="ArrayPattern"] > .right': check,
    };
  },
};
