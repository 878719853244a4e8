using System.Text.Json;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Codes.Masonry;

/// <summary>Whether the code's tables can give a masonry its properties. Whether it is allowed on a site is a check, not an input error.</summary>
public static class MasonryValidation
{
    /// <param name="path">The material's own path, such as <c>materials.block</c>.</param>
    public static IReadOnlyList<InputProblem> Problems(MasonryMaterial material, CodeEdition edition, string path)
    {
        List<InputProblem> problems = [];
        void Add(string? field, Message message) => problems.Add(new(field is null ? path : $"{path}.{field}", message));

        var mortar = MortarClass.Strength(material.Mortar);
        if (material.Mortar is not null && mortar is null)
            Add("mortar", Messages.Get("masonry.input.mortar-class", material.Mortar, string.Join(", ", MortarClass.Names)));

        if (material.Typology is { } typology)
        {
            if (material.Unit is not null) Add("unit", Messages.Get("masonry.input.unit-and-typology"));
            if (SurveyProblem(typology, material.Features, edition) is { } problem) Add(problem.Path, problem.Message);
            if (material.Mortar is null && TraditionalMasonry.NeedsMortarStrength(typology, material.Features, edition))
                Add("features", Messages.Get("masonry.input.good-mortar"));
            if (problems.Count == 0) problems.AddRange(TestProblems(material, typology, edition, path));
            return problems;
        }

        if (material.Features.Count > 0) Add("features", Messages.Get("masonry.input.needs-typology"));
        if (material.Tests is not null) Add("tests", Messages.Get("masonry.input.needs-typology"));
        if (material is not { Unit: { } unit, Fbk: { } fbk, Mortar: not null })
            Add(null, Messages.Get("masonry.input.incomplete"));
        else if (mortar is { } strength && material.CompressiveStrength is null && NewMasonry.CompressiveStrength(unit, fbk, strength) is null)
            Add("fbk", Messages.Get("masonry.input.fbk-range", fbk, NewMasonry.MinUnitStrength, NewMasonry.MaxUnitStrength(strength)));
        return problems;
    }

    /// <summary>The first thing that the edition's tables lack, at the path <c>typology</c> or <c>features</c>.</summary>
    public static InputProblem? SurveyProblem(MasonryTypology typology, IReadOnlyList<MasonryFeature> features, CodeEdition edition)
    {
        if (!TraditionalMasonry.HasRow(typology, edition))
            return new("typology", Messages.Get("masonry.input.typology-edition", Name(typology), edition.ToString()));
        if (features.Contains(MasonryFeature.GoodMortar) && features.Contains(MasonryFeature.PoorMortar))
            return new("features", Messages.Get("masonry.input.good-and-poor"));

        return features.Where(feature => !TraditionalMasonry.Allows(typology, feature, edition))
            .Select(feature => new InputProblem("features", Messages.Get("masonry.input.feature", Name(feature), Name(typology), edition.ToString())))
            .FirstOrDefault();
    }

    /// <summary>Tests that nothing would read, or whose result would be multiplied by a strengthening that they have measured already.</summary>
    private static IEnumerable<InputProblem> TestProblems(MasonryMaterial material, MasonryTypology typology, CodeEdition edition, string path)
    {
        var tested = TestedMasonry.Of(material.Tests);
        (MasonryParameter Parameter, double? Value, string Field)[] given =
        [
            (MasonryParameter.CompressiveStrength, material.CompressiveStrength, "compressiveStrength"),
            (MasonryParameter.DiagonalShearStrength, material.ShearStrength, "shearStrength"),
            (MasonryParameter.ElasticModulus, material.ElasticModulus, "elasticModulus"),
            (MasonryParameter.ShearModulus, material.ShearModulus, "shearModulus"),
        ];
        foreach (var each in given.Where(each => each.Value is not null && tested.ContainsKey(each.Parameter)))
            yield return new($"{path}.{each.Field}", Messages.Get("masonry.input.given-and-tested"));
        if (tested.ContainsKey(MasonryParameter.InitialShearStrength) && TypologyTable.Values(typology, edition)!.InitialShear is null)
            yield return new($"{path}.tests.jointShear", Messages.Get("masonry.input.no-joints", Name(typology), edition.ToString()));
        if (tested.Count > 0 && material.Features.Any(TraditionalMasonry.Strengthenings.Contains))
            yield return new($"{path}.features", Messages.Get("masonry.input.tested-strengthening"));
    }

    private static string Name(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());
}
