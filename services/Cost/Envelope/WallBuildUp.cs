using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Envelope;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Cost.Envelope;

/// <summary>A wall type in one role, as heat and sound meet it.</summary>
internal sealed class WallBuildUp(Building building, string name, WallRole role, FindingsBuilder findings)
{
    /// <summary>m: two faces of 70 mm.</summary>
    private const double UsualFormwork = 0.14;

    private readonly WallType _type = building.WallTypes[name];

    /// <summary>What the type gives, which is for outer walls only, m.</summary>
    public double Insulation => role == WallRole.Outer ? _type.Insulation : 0;

    private Material Material => building.Materials[_type.Material];

    public double InsulationConductivity()
    {
        if (_type.Envelope.InsulationConductivity is { } given) return given;

        findings.Assume("wallTypes.*.envelope.insulationConductivity", "envelope.assume.insulation", UsualConductivity.Insulation);
        return UsualConductivity.Insulation;
    }

    public IEnumerable<ThermalLayer> Layers()
    {
        var (envelope, inside) = (_type.Envelope, Declared(Messages.Text("envelope.layer.inner-surface"), Heat.InnerSurface));
        yield return inside;
        yield return envelope.Resistance is { } declared ? Declared(_type.Material, declared) : Solid(_type.Material, _type.Thickness, Conductivity());

        if (_type.Formwork == WallFormwork.Insulating)
        {
            var (thickness, conductivity) = (envelope.FormworkThickness ?? UsualFormwork, envelope.InsulationConductivity ?? UsualConductivity.Formwork);
            if (envelope.FormworkThickness is null || envelope.InsulationConductivity is null)
            {
                findings.Assume("wallTypes.*.envelope", "envelope.assume.formwork", 1000 * thickness, conductivity);
            }

            yield return Solid(Messages.Text("envelope.layer.formwork"), thickness, conductivity);
        }

        foreach (var layer in envelope.Layers)
        {
            yield return layer.Resistance is { } own ? Declared(layer.Name, own) : Solid(layer.Name, layer.Thickness!.Value, layer.Conductivity!.Value);
        }

        if (Insulation > 0) yield return Solid(Messages.Text("envelope.layer.insulation"), Insulation, InsulationConductivity());
        yield return role == WallRole.Party ? inside : Declared(Messages.Text("envelope.layer.outer-surface"), Heat.OuterSurface);
    }

    /// <summary>Rw from the mass, which says nothing of X-LAM, nor of a wall lined with stiff foam: that can make it worse.</summary>
    public double? EstimatedSoundIndex(double pricedInsulation)
    {
        var foamed = _type.Formwork == WallFormwork.Insulating || (role == WallRole.Outer && pricedInsulation > 0);
        if (foamed || Material is TimberMaterial) return null;

        // The bill knows no edition of the code, whose tables of weights differ too little to matter here.
        var weight = ElasticMaterial.Of(Material, CodeEdition.NTC2018).UnitWeight * _type.Thickness + _type.Finishes;
        return Sound.MassLaw(1000 * weight / Units.Gravity);
    }

    private static ThermalLayer Declared(string layer, double resistance) => new(layer, null, null, resistance);

    private static ThermalLayer Solid(string layer, double thickness, double conductivity) =>
        new(layer, thickness, conductivity, Heat.Resistance(thickness, conductivity));

    private double Conductivity()
    {
        if (_type.Envelope.Conductivity is { } given) return given;

        findings.Assume("wallTypes.*.envelope.conductivity", "envelope.assume.conductivity", _type.Material, UsualConductivity.Of(Material));
        return UsualConductivity.Of(Material);
    }
}
