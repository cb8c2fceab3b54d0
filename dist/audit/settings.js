import { Type } from "@sinclair/typebox";
export const THRESHOLDS = { one: 0.8, two: 0.6 };
const confidence = (title, description) => Type.Optional(Type.Number({ minimum: 0, maximum: 1, title, description }));
export const thresholdFields = {
    convictOne: confidence("Confidence for one contradiction", `One contradiction at this confidence, from 0 to 1, makes a backstory inconsistent. Default: ${THRESHOLDS.one}`),
    convictTwo: confidence("Confidence for two contradictions", `So do two contradictions at this confidence. Default: ${THRESHOLDS.two}`),
};
export const auditSettings = {
    audit: Type.Optional(Type.Object(thresholdFields, {
        additionalProperties: false,
        title: "Backstory audits",
        description: "How sure a contradiction must be to count.",
    })),
};
